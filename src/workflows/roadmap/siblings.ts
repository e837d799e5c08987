// Adds to and reorders runs of whole lines, in YAML and in Markdown, keeping the spacing between them.
import { insertAt, type Span, type TextEdit } from '../../text/edits';
import { lineEndAt } from '../../text/lines';

/** Lines with `\n` between them, as an insertion at the end of a line. */
export function insertLines(text: string, offset: number, lines: string): TextEdit {
  return insertAt(offset, lines.replace(/\r\n?|\n/g, lineEndAt(text, offset)));
}

function gapBetween(text: string, above: Span | undefined, below: Span | undefined): string | undefined {
  const gap = above && below && text.slice(above.end, below.start);
  return gap?.trim() === '' ? gap : undefined;
}

/** What stands between the last two siblings that have only space between them. */
export function usualGap(text: string, siblings: readonly Span[]): string | undefined {
  return siblings.map((each, index) => gapBetween(text, siblings[index - 1], each)).findLast((gap) => gap);
}

/** Moves a sibling to just above or just below another. */
export function moveSibling(
  text: string,
  siblings: readonly Span[],
  move: { readonly from: number; readonly beside: number; readonly side: 'above' | 'below' },
): TextEdit[] {
  const { from, beside, side } = move;
  const [moved, anchor, next] = [siblings[from], siblings[beside], siblings[from + 1]];
  if (!moved || !anchor || from === beside) return [];
  const gapBelow = gapBetween(text, moved, next);
  const lines = text.slice(moved.start, moved.end);
  const gap = usualGap(text, siblings) ?? lineEndAt(text, anchor.start);
  const gapAbove = gapBetween(text, siblings[from - 1], moved) ?? lineEndAt(text, moved.start - 1);
  const above = text.endsWith('\r\n', moved.start) && gapAbove === '\n' ? '\r\n' : gapAbove;
  const removal =
    gapBelow === undefined
      ? { start: moved.start - above.length, end: moved.end, text: '' }
      : { start: moved.start, end: moved.end + gapBelow.length, text: '' };
  return [
    removal,
    side === 'above' ? insertAt(anchor.start, lines + gap) : insertAt(anchor.end, gap + lines),
  ];
}
