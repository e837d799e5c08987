import type { Span } from './edits';

/** One line, without its line end. */
export interface Line extends Span {
  readonly text: string;
}

export function* linesOf(text: string, from = 0, to = text.length): Generator<Line, void> {
  for (let start = from; start < to;) {
    const end = Math.min(endOfLine(text, start), to);
    yield { start, end, text: text.slice(start, end) };
    start = startOfNextLine(text, end);
  }
}

export function startOfLine(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
  return start;
}

const LINE_END = /[\r\n]/g;

export function endOfLine(text: string, offset: number): number {
  LINE_END.lastIndex = offset;
  return LINE_END.test(text) ? LINE_END.lastIndex - 1 : text.length;
}

export function startOfNextLine(text: string, offset: number): number {
  const end = endOfLine(text, offset);
  return Math.min(text.length, end + (text.startsWith('\r\n', end) ? 2 : 1));
}

/** The line around `offset`, without the space at its ends. */
export function trimmedLineAt(text: string, offset: number): Span {
  const start = startOfLine(text, offset);
  const line = text.slice(start, endOfLine(text, offset));
  const end = start + line.trimEnd().length;
  return { start: end - line.trim().length, end };
}

/** The line end in use around `offset`, since one file may mix several. */
export function lineEndAt(text: string, offset = 0): string {
  const end = endOfLine(text, offset);
  return text.slice(end, startOfNextLine(text, end)) || (/\r\n|\r|\n/.exec(text)?.[0] ?? '\n');
}

/** Finds the line of an offset. Lines count from 1 everywhere outside the editor's API. */
export class LineMap {
  private readonly starts = [0];

  constructor(text: string) {
    for (const lineEnd of text.matchAll(/\r\n|\r|\n/g)) this.starts.push(lineEnd.index + lineEnd[0].length);
  }

  startOf(line: number): number | undefined {
    return this.starts[line - 1];
  }

  lineAt(offset: number): number {
    let low = 0;
    let high = this.starts.length;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((this.starts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }
}
