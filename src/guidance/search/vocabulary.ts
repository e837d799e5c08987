import SearchableMap from 'minisearch/SearchableMap';

const MOST_CORRECTIONS = 2;

/** The distinct Latin words of a text in lower case, with the parts of identifiers. One string takes less memory than many. */
export function latinWordsOf(text: string): string {
  const written = [...new Set(text.match(/[A-Za-z]{3,40}/g))].join(' ');
  const parts = written.match(/(?<=[A-Za-z])[A-Z][a-z]{2,}|[A-Z]?[a-z]{3,}(?=[A-Z])/g) ?? [];
  return [written, ...parts].join(' ').toLowerCase();
}

/** The Latin words of all documents, to say what a slip of the finger was meant to be. */
export class Vocabulary {
  private readonly documentCounts = new Map<string, number>();
  private readonly words = new SearchableMap<true>();

  /** Counts a document's `latinWordsOf` in, or with -1 out again. */
  count(words: string, change: 1 | -1): void {
    for (const word of new Set(words.split(' '))) {
      const before = this.documentCounts.get(word) ?? 0;
      if (before + change > 0) this.documentCounts.set(word, before + change);
      else this.documentCounts.delete(word);
      if (before === 0) this.words.set(word, true);
      else if (before + change === 0) this.words.delete(word);
    }
  }

  /** The nearest other words, commonest first. Two swapped letters count as one slip. */
  correctionsOf(word: string): string[] {
    if (!/^[a-z]{4,40}$/.test(word)) return [];
    const near = [...this.words.fuzzyGet(word, word.length < 7 ? 1 : 2)].filter(
      ([other]) => !other.includes(word),
    );
    const swapped = Array.from(
      word.slice(1),
      (letter, at) => word.slice(0, at) + letter + word.charAt(at) + word.slice(at + 2),
    );
    const oneAway = new Set([
      ...swapped.filter((other) => other !== word && this.documentCounts.has(other)),
      ...near.filter(([, [, distance]]) => distance === 1).map(([other]) => other),
    ]);
    const countOf = (other: string): number => this.documentCounts.get(other) ?? 0;
    return (oneAway.size > 0 ? [...oneAway] : near.map(([other]) => other))
      .sort((a, b) => countOf(b) - countOf(a))
      .slice(0, MOST_CORRECTIONS);
  }
}
