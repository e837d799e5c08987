import { diffLines } from 'diff';
import type { TextEdit } from './edits';

/** Small edits that turn one text into the other. */
export function editsBetween(before: string, after: string): TextEdit[] {
  return lineEditsBetween(before, after).map((edit) => narrowed(before, edit));
}

/** Edits that replace the lines that differ. */
export function lineEditsBetween(before: string, after: string): TextEdit[] {
  const edits: TextEdit[] = [];
  let offset = 0;
  for (const { value, added, removed } of diffLines(before, after)) {
    const end = added ? offset : offset + value.length;
    if (added || removed) {
      const open = edits.at(-1)?.end === offset ? edits.pop() : undefined;
      edits.push({ start: open?.start ?? offset, end, text: (open?.text ?? '') + (added ? value : '') });
    }
    offset = end;
  }
  return edits;
}

/** Without the characters at either end that stay the same. */
function narrowed(before: string, { start, end, text }: TextEdit): TextEdit {
  const [old, fresh] = [Array.from(before.slice(start, end)), Array.from(text)];
  const shorter = Math.min(old.length, fresh.length);
  let head = 0;
  let tail = 0;
  while (head < shorter && old[head] === fresh[head]) head++;
  while (head + tail < shorter && old.at(-1 - tail) === fresh.at(-1 - tail)) tail++;
  return {
    start: start + old.slice(0, head).join('').length,
    end: end - old.slice(old.length - tail).join('').length,
    text: fresh.slice(head, fresh.length - tail).join(''),
  };
}
