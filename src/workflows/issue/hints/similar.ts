import { documentCounts, termsOf } from '../../../text/terms';
import type { Item } from '../../../workspace/item';
import { slugOf } from '../../common/unit';

const SHOWN = 3;
const MIN_SHARED_TERMS = 2;
const MIN_LIKENESS = 0.4;

/** The issues whose title or slug is much like this title, likest first. A rare word counts for more. */
export function similarIssues(title: string, items: readonly Item[]): Item[] {
  const issues = items
    .filter(({ kind }) => kind === 'issue')
    .map((item) => ({ item, names: [termsOf(item.title), termsOf(slugOf(item.name))] }));
  const counts = documentCounts(issues.map(({ names }) => names.flat()));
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
