import { documentCounts, termsOf } from '../../text/terms';
import { slugOf } from '../../workflows/common/unit';
import type { Item } from '../../workspace/item';
import { patternOf } from './phrases';
import { UNTELLING } from './vocabulary';

const SHOWN = 3;
const MIN_LIKENESS = 0.35;

/**
 * The items whose title or slug is much like the request, likest first. A rare word counts for more. One word in
 * common is enough only where the person says that they mean existing work.
 */
export function itemsLike(request: string, items: readonly Item[], fewestShared = 2): Item[] {
  const wanted = tellingTerms(request);
  const named = items.map((item) => ({ item, names: [item.title, slugOf(item.name)].map(tellingTerms) }));
  const counts = documentCounts(named.map(({ names }) => names.flat()));
  const weigh = (terms: readonly string[]): number =>
    terms.reduce((sum, term) => sum + Math.log(2 + items.length / (counts.get(term) ?? items.length)), 0);

  const likeness = (terms: readonly string[]): number => {
    const shared = terms.filter((term) => wanted.includes(term));
    if (shared.length === 0 || shared.length < Math.min(fewestShared, wanted.length)) return 0;
    return weigh(shared) / Math.min(weigh(terms), weigh(wanted));
  };
  return named
    .map(({ item, names }) => ({ item, score: Math.max(...names.map(likeness)) }))
    .filter(({ score }) => score >= MIN_LIKENESS)
    .sort((a, b) => b.score - a.score)
    .slice(0, SHOWN)
    .map(({ item }) => item);
}

function tellingTerms(text: string): string[] {
  return termsOf(text.toLowerCase().replace(patternOf(UNTELLING), ' '));
}
