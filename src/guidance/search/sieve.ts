// Decoding a file and parsing its YAML cost several times as much as reading it. Most files can be ruled out first.
import { Buffer, isUtf8 } from 'node:buffer';
import type { Filter } from './filter';

const CLOSING = Buffer.from('\n---');

/** A value may be written in other words than it is compared in: `yes` is true. An empty word proves nothing. */
function mayBeRespelled(word: string): boolean {
  return 'true false'.includes(word);
}

/** Finds lower-case `text`, in any case, in UTF-8 that was read as Latin-1: one character for each byte. */
function bytePattern(text: string): string {
  const bytesOf = (character: string): string =>
    Buffer.from(character).toString('hex').replace(/../g, '\\x$&');
  return Array.from(text, (character) => {
    const upper = character.toUpperCase();
    return upper === character ? bytesOf(character) : `(?:${bytesOf(character)}|${bytesOf(upper)})`;
  }).join('');
}

/** Quotes and spaces may be written in many ways, but a word is written in one. */
function patternFor(choices: readonly string[]): RegExp | undefined {
  const words = choices.map(
    (choice) => choice.match(/[a-z\d_\p{Lo}-]+/gu)?.sort((a, b) => b.length - a.length)[0] ?? '',
  );
  return words.some(mayBeRespelled) ? undefined : RegExp(words.map(bytePattern).join('|'));
}

/** False only for a file that cannot match. */
export function sieveFor(filters: readonly Filter[], query: string): (bytes: Buffer) => boolean {
  const inFrontmatter = filters
    .flatMap(({ key, values }) => [patternFor([key.toLowerCase()]) ?? [], patternFor(values) ?? []])
    .flat();
  const anywhere = patternFor([query.toLowerCase()]);
  if (inFrontmatter.length === 0 && !anywhere) return () => true;

  const mayMatchAsUtf8 = (bytes: Buffer): boolean => {
    const opens = bytes[0] === 0x2d && bytes[1] === 0x2d && bytes[2] === 0x2d;
    const closing = opens ? bytes.indexOf(CLOSING, 3) : -1;
    const isClosed = closing >= 0 && (bytes[closing + CLOSING.length] ?? 0x0a) <= 0x0d;
    const head = bytes.toString('latin1', 0, isClosed ? closing : bytes.length);
    // An escape can spell anything.
    if (/\\[xuU\r\n]/.test(head)) return true;
    if (!inFrontmatter.every((pattern) => pattern.test(head))) return false;
    return anywhere?.test(isClosed ? bytes.toString('latin1') : head) ?? true;
  };
  return (bytes) => mayMatchAsUtf8(bytes) || !isUtf8(bytes);
}
