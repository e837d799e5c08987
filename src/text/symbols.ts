import { headingLines } from './markdown/scan';

const DECLARES =
  /\b(?:function\*?|class|interface|type|enum|struct|trait|impl|object|def|fn|func|fun|const|let|va[lr]|#define)\s+(?:\([^()]*\)\s*)?$/;

/** The offset of what `Store.load` or `Store::load` names: its declaration, else its first use. */
export function findSymbol(text: string, symbol: string): number | undefined {
  const parts = symbol.split(/\.|::/);
  const owner = parts.length > 1 ? findWord(text, parts.at(-2) ?? '', 0) : undefined;
  const name = parts.at(-1) ?? '';
  return findWord(text, name, owner ?? 0) ?? findWord(text, name, 0);
}

function findWord(text: string, word: string, from: number): number | undefined {
  if (word === '') return undefined;
  let first: number | undefined;
  let opensLine: number | undefined;
  for (let at = text.indexOf(word, from); at >= 0; at = text.indexOf(word, at + word.length)) {
    if (/[\w$]/.test(text.charAt(at - 1) + text.charAt(at + word.length))) continue;
    const before = text.slice(Math.max(0, at - 80), at);
    if (DECLARES.test(before)) return at;
    first ??= at;
    // A method or a C function has no keyword, but its line ends in a brace.
    if (/^\(.*\{\s*$/.test(text.slice(at + word.length, at + 300).split('\n', 1)[0] ?? '')) opensLine ??= at;
  }
  return opensLine ?? first;
}

/** The offset of the heading that a link's `#fragment` names. */
export function findHeading(text: string, fragment: string): number | undefined {
  const letters = (title: string): string => title.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
  return [...headingLines(text)].find((heading) => letters(heading.text) === letters(fragment))?.start;
}
