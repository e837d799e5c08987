// Finds a note's passage again after the document was rewritten.
import { plainText } from '../../text/markdown/inline';
import { overlapWithin, skeletonOf, wordsOf } from '../../text/word-overlap';
import type { Source } from '../../workspace/source';
import type { NoteContent } from './notes-file';
import { passagesOf, type Passage } from './passages';

export interface Anchor {
  readonly line: number;
  readonly last: number;
  readonly section: string;
  /** The passage is recognized, but its words are no longer those of the quote. */
  readonly reworded: boolean;
}

type Quoted = Pick<NoteContent, 'quote' | 'line'> & Partial<Pick<NoteContent, 'section'>>;

/** A shorter quote, such as one word, may stand anywhere, so it is only looked for in its own section. */
const TELLING_WORDS = 4;
const SIMILAR_IN_SECTION = 0.5;
const SIMILAR_ELSEWHERE = 0.7;

/** Undefined when the passage is gone: a note on the wrong passage is worse than an outdated one. */
export function anchorOf(document: Source, note: Quoted): Anchor | undefined {
  if (note.quote === '') return undefined;
  const passages = passagesOf(document);
  const words = wordsOf(note.quote);
  const isHome = ({ section }: Pick<Passage, 'section'>): boolean =>
    note.section === undefined || unnumbered(section) === unnumbered(note.section);
  const distance = ({ line }: Anchor): number => Math.abs(line - (note.line ?? 0));

  const found = occurrences(passages, note.quote);
  const [exact] = found
    .filter(
      (anchor) =>
        isHome(anchor) || words.length >= TELLING_WORDS || (found.length === 1 && !passages.some(isHome)),
    )
    .sort((a, b) => Number(isHome(b)) - Number(isHome(a)) || distance(a) - distance(b));
  if (exact || words.length < TELLING_WORDS) return exact;

  const [similar] = passages
    .map((passage) => ({
      passage,
      margin:
        overlapWithin(words, wordsOf(passage.text)) -
        (isHome(passage) ? SIMILAR_IN_SECTION : SIMILAR_ELSEWHERE),
    }))
    .filter(({ margin }) => margin >= 0)
    .sort((a, b) => b.margin - a.margin);
  return similar && spanning(similar.passage, similar.passage, true);
}

/** Sections are renumbered more often than renamed. */
function unnumbered(heading: string): string {
  return skeletonOf(heading).replace(/^\d+/, '');
}

/** A quote may run over several passages. One of symbols alone is looked for as it is. */
function occurrences(passages: readonly Passage[], quote: string): Anchor[] {
  const reduce = skeletonOf(quote) === '' ? (text: string): string => text : skeletonOf;
  const wanted = reduce(plainText(quote));
  let all = '';
  const ends = passages.map(({ text }) => (all += reduce(text)).length);
  const anchors: Anchor[] = [];
  let first = 0;
  for (let at = all.indexOf(wanted); at >= 0 && wanted !== ''; at = all.indexOf(wanted, ends[first])) {
    while ((ends[first] ?? Infinity) <= at) first++;
    let last = first;
    while ((ends[last] ?? Infinity) < at + wanted.length) last++;
    const [from, to] = [passages[first], passages[last]];
    if (from && to) anchors.push(spanning(from, to, false));
  }
  return anchors;
}

function spanning({ line, section }: Passage, { last }: Passage, reworded: boolean): Anchor {
  return { line, last, section, reworded };
}
