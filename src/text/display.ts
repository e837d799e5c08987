import { stringWidth } from './libraries';

/** Text from a file as one harmless line: no line ends, terminal escapes or direction overrides. */
export function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}\u202A-\u202E\u2066-\u2069]+/gu, ' ').trim();
}

export function hasChinese(text: string): boolean {
  return /\p{Script=Han}/u.test(text);
}

/** Latin and Chinese text in which each character stands alone. Measuring any other is far slower. */
const COMMON = /^[ -~·×—‘’“”…→\u3000-\u3011\u4E00-\u9FFF\uFF01-\uFF5E]*$/;
const FIRST_WIDE = 0x3000;

/** In columns, where a Chinese character takes two. */
export function widthOf(line: string): number {
  if (!COMMON.test(line)) return stringWidth()(line);
  let width = line.length;
  for (let at = 0; at < line.length; at++) if (line.charCodeAt(at) >= FIRST_WIDE) width++;
  return width;
}

/** Cuts a line to a number of columns. */
export function truncate(line: string, columns: number): string {
  if (line.length * 2 <= columns) return line;
  let used = 0;
  let kept = '';
  for (const segment of graphemesOf(line.slice(0, columns * 16))) {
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

function* graphemesOf(line: string): Generator<string, void> {
  if (COMMON.test(line)) yield* line;
  else for (const { segment } of (segmenter ??= new Intl.Segmenter()).segment(line)) yield segment;
}
