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
const MOST_REMEMBERED = 100;

/** By position among the entries; only those that match are in it. */
type Scores = ReadonlyMap<number, number>;

export interface TermMatch {
  readonly scores: Scores;
  /** What was looked for, best first, to find the place afterwards. */
  readonly needles: readonly string[];
}

/** Scores a fixed list of entries. It remembers each needle, since a keystroke only lengthens the last. */
export class Ranker {
  private readonly remembered = new Map<string, Scores>();

  constructor(
    readonly entries: readonly Entry[],
    private readonly vocabulary: Vocabulary,
  ) {}

  match({ text, parts }: Term): TermMatch {
    const exact = this.scoresOf(text);
    if (parts.length === 0 || exact.size >= FEW) return { scores: exact, needles: [text] };

    const spellings = parts.map((part) => this.spellingsOf(part));
    const counts = new Uint8Array(this.entries.length);
    const sums = new Float32Array(this.entries.length);
    let strongest = 1;
    for (const choices of spellings) {
      const isCounted = new Uint8Array(this.entries.length);
      for (const choice of choices) {
        this.scoresOf(choice).forEach((score, at) => {
          if (isCounted[at]) return;
          isCounted[at] = 1;
          counts[at] = (counts[at] ?? 0) + 1;
          strongest = Math.max(strongest, (sums[at] = (sums[at] ?? 0) + score));
        });
      }
    }
    // One wrong character spoils two pairs, and a pair across two words is in no document.
    const needed = hasChinese(text) ? Math.ceil(parts.length / 2) : parts.length;
    // A near match stays below every exact one.
    const scale = Math.min(10, ...exact.values()) / (2 * strongest * parts.length);
    const scores = new Map(exact);
    counts.forEach((count, at) => {
      if (count >= needed && !scores.has(at)) scores.set(at, (sums[at] ?? 0) * count * scale);
    });
    return { scores, needles: [...new Set([text, ...spellings.flat()])] };
  }

  private spellingsOf(part: string): string[] {
    return this.scoresOf(part).size < FEW ? [part, ...this.vocabulary.correctionsOf(part)] : [part];
  }

  private scoresOf(needle: string): Scores {
    const known = this.remembered.get(needle);
    if (known) return known;
    const isPossible = mayHold(needle);
    const scores = new Map<number, number>();
    for (const at of (this.remembered.get(needle.slice(0, -1)) ?? this.entries).keys()) {
      const entry = this.entries[at];
      const strength = entry && isPossible(entry.signature) ? strengthIn(entry, needle) : 0;
      if (strength > 0) scores.set(at, strength);
    }
    const rarity = Math.log(1.5 + this.entries.length / (1 + scores.size));
    scores.forEach((strength, at) => scores.set(at, strength * rarity));
    if (this.remembered.size === MOST_REMEMBERED) this.remembered.clear();
    this.remembered.set(needle, scores);
    return scores;
  }
}

/** Repetition counts for less and less, and for less in a long text; the title counts for most. */
function strengthIn({ text, names, headings }: Entry, needle: string): number {
  // One or two letters are everywhere, and say something only in a name.
  if (needle.length < 3 && needle < '\x80') return names.includes(needle) ? 2 : text.includes(needle) ? 1 : 0;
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
