// What a person types into the quick pick.
import { wordsOf } from '../../text/word-overlap';
import { parseFilter, type Filter } from './filter';

const MOST_TERMS = 12;
const MOST_PARTS = 16;

export interface Term {
  /** In lower case. */
  readonly text: string;
  /** The words of an identifier, or the pairs of characters in Chinese. None for a quoted term, which is exact. */
  readonly parts: readonly string[];
}

export interface Query {
  readonly filters: readonly Filter[];
  readonly terms: readonly Term[];
}

/** `timeout=30` is a filter only if some document has such a field; else it is a piece of code. */
export function parseQuery(typed: string, isField: (key: string) => boolean): Query {
  const filters: Filter[] = [];
  const terms: Term[] = [];
  // An input method types these marks in full width.
  const plain = typed.replace(/[＝～｜]/g, (mark) => mark.normalize('NFKC')).replace(/[“”]/g, '"');
  for (const token of plain.match(/(?:"[^"]*"?|[^\s"])+/g) ?? []) {
    const text = token.replaceAll('"', '');
    const filter = token.startsWith('"') ? undefined : parseFilter(text);
    if (filter && isField(filter.key)) {
      // Its value is still to be typed.
      if (filter.values[0] !== '') filters.push(filter);
    } else if (text.trim() !== '') {
      const words = text.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, ' ');
      const parts = token === text ? [...new Set(wordsOf(words))].slice(0, MOST_PARTS) : [];
      terms.push({ text: text.toLowerCase(), parts });
    }
  }
  return { filters, terms: terms.slice(0, MOST_TERMS) };
}
