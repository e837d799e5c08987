import { stringWidth } from './libraries';

/** Text from a file as one harmless line: no line ends, terminal escapes or direction overrides. */
export function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}\u202A-\u202E\u2066-\u2069]+/gu, ' ').trim();
}

export function hasChinese(text: string): boolean {
  return /\p{Script=Han}/u.test(text);
}

/** In columns, where a Chinese character takes two. */
export function widthOf(line: string): number {
  return stringWidth()(line);
}

/** Cuts a line to a number of columns. */
export function truncate(line: string, columns: number): string {
  if (line.length * 2 <= columns) return line;
  let used = 0;
  let kept = '';
  for (const { segment } of graphemes().segment(line.slice(0, columns * 16))) {
    used += widthOf(segment);
    if (used > columns) return `${kept.trimEnd()}…`;
    if (used < columns) kept += segment;
  }
  return line;
}

export function pad(line: string, columns: number): string {
  return line + ' '.repeat(Math.max(0, columns - widthOf(line)));
}

let segmenter: Intl.Segmenter | undefined;

function graphemes(): Intl.Segmenter {
  return (segmenter ??= new Intl.Segmenter());
}
