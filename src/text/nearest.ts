import { t } from '@vscode/l10n';
import { diffChars } from 'diff';
import { inSentences } from './phrases';

/** The candidate that `written` is most likely a slip for, if any is near. */
export function nearest(written: string, candidates: Iterable<string>): string | undefined {
  const word = written.toLowerCase();
  let best: string | undefined;
  let reach = Math.min(12, Math.max(2, Math.floor(word.length * 0.45)));
  for (const candidate of candidates) {
    if (Math.abs(word.length - candidate.length) > reach) continue;
    if (unsharedLetters(word, candidate.toLowerCase()) > reach) continue;
    const changes = diffChars(word, candidate.toLowerCase(), { maxEditLength: reach });
    const distance = changes?.reduce(
      (sum, { added, removed, count }) => sum + (added || removed ? count : 0),
      0,
    );
    // In a word as short as "P7", one letter is no likeness.
    if (distance === undefined || distance > reach || distance >= word.length) continue;
    best = candidate;
    if (distance === 0) break;
    reach = distance - 1;
  }
  return best;
}

/** A lower bound of the distance, and far cheaper among thousands of names. */
function unsharedLetters(a: string, b: string): number {
  let unshared = 0;
  let rest = b;
  for (const letter of a) {
    if (rest.includes(letter)) rest = rest.replace(letter, '');
    else unshared++;
  }
  return unshared + rest.length;
}

export function withSuggestion(message: string, suggestion: string | undefined): string {
  return suggestion === undefined ? message : inSentences([message, t('Did you mean "{0}"?', suggestion)]);
}
