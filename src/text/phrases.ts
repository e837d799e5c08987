// Punctuation between translated parts, which differs by language as words do. Not for text written to documents.
import { t } from '@vscode/l10n';

/** Things of one sort: "a, b" or "甲、乙". Empty ones are left out. */
export function inList(things: readonly (string | number | undefined)[]): string {
  return things.filter((thing) => thing !== undefined && thing !== '').join(t(', '));
}

/** Parts of one sentence: "a; b" or "甲；乙". */
export function inClauses(clauses: readonly string[]): string {
  return clauses.join(t('; '));
}

/** Whole sentences on one line. A full-width stop brings its own space. */
export function inSentences(sentences: readonly string[]): string {
  return sentences.reduce(
    (text, sentence) => (/(?:^|[。！？])$/.test(text) ? text + sentence : `${text} ${sentence}`),
    '',
  );
}
