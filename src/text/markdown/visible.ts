import { applyEdits, type Span } from '../edits';
import { endOfLine, startOfLine } from '../lines';

export interface VisibleText {
  /** Comments and fenced code are spaces here, so offsets and lines are those of the original. */
  readonly text: string;
  readonly comments: readonly Span[];
}

/** Whichever starts first holds: a comment quoted in code is none, and neither is a fence in a comment. */
export function visibleText(text: string): VisibleText {
  const opening = /^[ \t]*(`{3,}(?=[^`\r\n]*$)|~{3,})|\\.|(?<!`)(`+)(?!`).+?(?<!`)\2(?!`)|<!--/gm;
  const lastClosing = text.lastIndexOf('-->');
  let closing = -1;
  const comments: Span[] = [];
  const fences: Span[] = [];
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    const [marks, fence] = match;
    const start = match.index;
    if (fence) {
      opening.lastIndex = endOfFence(text, start, fence);
      fences.push({ start, end: opening.lastIndex });
    } else if (marks === '<!--' && start < lastClosing) {
      if (closing < start) closing = text.indexOf('-->', start);
      const end = closing + '-->'.length;
      if (!isComment(text, { start, end })) continue;
      opening.lastIndex = end;
      comments.push({ start, end });
    }
  }
  const blanked = [...comments, ...fences].map(({ start, end }) => ({
    start,
    end,
    text: blank(text.slice(start, end)),
  }));
  return { text: applyEdits(text, blanked), comments };
}

/** Comments as spaces, wherever they stand. Cheaper than `visibleText`, and leaves fenced code. */
export function blankComments(text: string): string {
  // Without this cut, each comment that is never closed would be followed to the end.
  const end = text.lastIndexOf('-->') + '-->'.length;
  return text.slice(0, end).replace(/(?<![`\\])<!--[^]*?-->/g, blank) + text.slice(end);
}

/** For reading only: offsets are lost. One that is never closed takes the rest with it. */
export function withoutComments(text: string): string {
  return text.replace(/<!--[^]*?(?:-->|$)/g, '');
}

function blank(text: string): string {
  return text.replace(/[^\r\n]+/g, (line) => ' '.repeat(line.length));
}

function endOfFence(text: string, start: number, marks: string): number {
  const closing = RegExp(String.raw`^[ \t]*${marks.charAt(0)}{${marks.length},}[ \t]*$`, 'gm');
  closing.lastIndex = endOfLine(text, start);
  return closing.test(text) ? closing.lastIndex : text.length;
}

/** One that opens in the middle of a line must close before the next paragraph or list item. */
function isComment(text: string, { start, end }: Span): boolean {
  return (
    !/\n[ \t]*(?:\r?\n|[-*+] )/.test(text.slice(start, end)) ||
    text.slice(startOfLine(text, start), start).trim() === ''
  );
}
