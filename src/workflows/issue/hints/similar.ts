import { wordsOf } from '../../../text/word-overlap';
import type { Item } from '../../../workspace/item';
import { slugOf } from '../../common/unit';
import { COMMON_WORDS } from './vocabulary';

const SHOWN = 3;
const MIN_SHARED_TERMS = 2;
const MIN_LIKENESS = 0.4;
const COMMON = new Set(COMMON_WORDS);

/** The issues whose title or slug is much like this title, likest first. A rare word counts for more. */
export function similarIssues(title: string, items: readonly Item[]): Item[] {
  const issues = items
    .filter(({ kind }) => kind === 'issue')
    .map((item) => ({ item, names: [termsOf(item.title), termsOf(slugOf(item.name))] }));
  const counts = new Map<string, number>();
  for (const { names } of issues)
    for (const term of new Set(names.flat())) counts.set(term, (counts.get(term) ?? 0) + 1);
  const weigh = (terms: readonly string[]): number =>
    terms.reduce((sum, term) => sum + Math.log(2 + issues.length / (counts.get(term) ?? 1)), 0);

  const wanted = termsOf(title);
  const likeness = (terms: readonly string[]): number => {
    const shared = terms.filter((term) => wanted.includes(term));
    return shared.length < MIN_SHARED_TERMS ? 0 : weigh(shared) / Math.sqrt(weigh(terms) * weigh(wanted));
  };
  return issues
    .map(({ item, names }) => ({ item, score: Math.max(...names.map(likeness)) }))
    .filter(({ score }) => score >= MIN_LIKENESS)
    .sort((a, b) => b.score - a.score)
    .slice(0, SHOWN)
    .map(({ item }) => item);
}

/** The telling words, English ones without their endings. */
export function termsOf(text: string): string[] {
  const terms = wordsOf(text.replace(/修复记录|问题报告/g, ' ')).flatMap((word) => {
    const stem = word.replace(/(?<=.{3})(?:ing|ed|es|(?<!s)s|e)$/, '');
    return word.length < 2 || COMMON.has(word) || COMMON.has(stem) ? [] : [stem];
  });
  return [...new Set(terms)];
}
