import { diffLines } from 'diff';
import type { TextEdit } from '../../text/edits';

/** Edits that touch only the lines that differ. */
export function lineEditsBetween(before: string, after: string): TextEdit[] {
  const edits: TextEdit[] = [];
  let offset = 0;
  for (const { added, removed, value } of diffLines(before, after)) {
    const end = added ? offset : offset + value.length;
    if (added || removed) {
      const joined = edits.at(-1)?.end === offset ? edits.pop() : undefined;
      edits.push({ start: joined?.start ?? offset, end, text: (joined?.text ?? '') + (added ? value : '') });
    }
    offset = end;
  }
  return edits;
}
