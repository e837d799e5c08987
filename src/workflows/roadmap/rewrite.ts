import { Buffer } from 'node:buffer';
import { diffLines } from 'diff';
import { applyEdits, type TextEdit } from '../../text/edits';
import { Source } from '../../workspace/source';

/** Edits for a file as the steps before have left it. */
export type Step = (source: Source) => readonly TextEdit[];

export function afterSteps(source: Source, steps: readonly Step[]): Source {
  return steps.reduce((current, step) => {
    const edits = step(current);
    return edits.length === 0
      ? current
      : new Source(source.path, Buffer.from(applyEdits(current.text, edits)));
  }, source);
}

/** Edits that touch only the lines that differ. */
export function editsBetween(before: string, after: string): TextEdit[] {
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
