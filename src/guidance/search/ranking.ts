// Terms are found as substrings, so that Chinese needs no segmenting and `shelf` finds `exportShelf`.
import { hasChinese } from '../../text/display';
import type { Entry } from './entry';
import type { Term } from './query';
import { mayHold } from './signature';
import type { Vocabulary } from './vocabulary';

/** With fewer exact matches than this, near ones are sought too. */
const FEW = 20;
const COUNTED_OCCURRENCES = 3;
const USUAL_LENGTH = 3000;
const MOST_REMEMBERED = 200;

/** One number for each entry; 0 where it does not match. */
type Scores = Float32Array;

export interface TermMatch {
  readonly scores: Scores;
  /** What was looked for, best first, to find the place afterwards. */
  readonly needles: readonly string[];
}

/** Scores a fixed list of entries. It remembers each needle, since a keystroke changes only the last. */
export class Ranker {
  private readonly remembered = new Map<string, Scores>();

  constructor(
    readonly entries: readonly Entry[],
    private readonly vocabulary: Vocabulary,
  ) {}

  match({ text, parts }: Term): TermMatch {
    const exact = this.scoresOf(text);
    if (parts.length === 0 || countOf(exact) >= FEW) return { scores: exact, needles: [text] };

    const spellings = parts.map((part) => this.spellingsOf(part));
    // One wrong character spoils two pairs, and a pair across two words is in no document.
    const needed = hasChinese(text) ? Math.ceil(parts.length / 2) : parts.length;
    const found = new Uint8Array(exact.length);
    const sums = new Float32Array(exact.length);
    for (const choices of spellings) {
      const all = choices.map((choice) => this.scoresOf(choice));
      for (let at = 0; at < sums.length; at++) {
        let best = 0;
        for (const scores of all) best = Math.max(best, scores[at] ?? 0);
        found[at] = (found[at] ?? 0) + Math.sign(best);
        sums[at] = (sums[at] ?? 0) + best;
      }
    }
    // Scaled to stay below every exact match.
    const weakestExact = exact.reduce((least, score) => (score > 0 ? Math.min(least, score) : least), 10);
    const scale = (0.5 * weakestExact) / sums.reduce((most, sum) => Math.max(most, sum), 1);
    const scores = exact.map((score, at) => {
      const count = found[at] ?? 0;
      return score > 0 || count < needed ? score : ((sums[at] ?? 0) * scale * count) / parts.length;
    });
    return { scores, needles: [...new Set([text, ...spellings.flat()])] };
  }

  private spellingsOf(part: string): string[] {
    const isRare = countOf(this.scoresOf(part)) < COUNTED_OCCURRENCES;
    return isRare ? [part, ...this.vocabulary.correctionsOf(part)] : [part];
  }

  private scoresOf(needle: string): Scores {
    let scores = this.remembered.get(needle);
    if (scores) return scores;
    const isPossible = mayHold(needle);
    scores = new Float32Array(this.entries.length);
    for (const [at, entry] of this.entries.entries())
      if (isPossible(entry.signature)) scores[at] = strengthIn(entry, needle);
    const rarity = Math.log(1.5 + this.entries.length / (1 + countOf(scores)));
    scores = scores.map((score) => score * rarity);
    if (this.remembered.size === MOST_REMEMBERED) this.remembered.clear();
    this.remembered.set(needle, scores);
    return scores;
  }
}

/** Repetition counts for less and less, and for less in a long text; the title counts for most. */
function strengthIn({ text, names, headings }: Entry, needle: string): number {
  let count = 0;
  let startsWord = false;
  for (let at = text.indexOf(needle); at >= 0; at = text.indexOf(needle, at + needle.length)) {
    startsWord ||= !continuesWord(text, at);
    if (++count === COUNTED_OCCURRENCES) break;
  }
  if (count === 0) return 0;
  const inBody = (2 * count) / (count + 0.5 + text.length / USUAL_LENGTH / 2);
  const inNames = names.indexOf(needle);
  const named = inNames < 0 ? 0 : continuesWord(names, inNames) ? 2 : 3;
  return (inBody + named + (headings.includes(needle) ? 1 : 0)) * (startsWord ? 1 : 0.6);
}

function continuesWord(text: string, at: number): boolean {
  const isLetter = (code: number): boolean => code >= 0x61 && code <= 0x7a;
  return isLetter(text.charCodeAt(at)) && isLetter(text.charCodeAt(at - 1));
}

function countOf(scores: Scores): number {
  return scores.reduce((count, score) => count + Math.sign(score), 0);
}
