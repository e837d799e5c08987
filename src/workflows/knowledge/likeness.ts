// Which documents are about the same thing as a few words. A rare word counts for more.
import { documentCounts, termsOf } from '../../text/terms';
import { namesAt } from '../../text/yaml/nodes';
import type { Item } from '../../workspace/item';
import type { Snapshot } from '../../workspace/snapshot';
import { slugOf } from '../common/unit';
import { withoutNoteType } from './types';

const SUBJECT_FIELDS = ['topic', 'keywords', 'component', 'area', 'framework'];
const OPENING_LENGTH = 600;
/** A word of a note's opening says less than one of its title. Many notes have no title in the reader's language. */
const OPENING_WEIGHT = 0.5;
const MIN_SHARED_TERMS = 2;
const MIN_LIKENESS = 0.2;
const SHOWN = 3;

interface Profile {
  readonly subject: ReadonlySet<string>;
  readonly opening: ReadonlySet<string>;
}

/** An item is made anew when its files change, so a profile is never stale. */
const profiles = new WeakMap<Item, Profile>();

export function subjectOf({ title, name, tags = [] }: Item): string {
  const slug = withoutNoteType(slugOf(name));
  return [title, slug, tags.join(' ')].join('\n');
}

function profileOf(snapshot: Snapshot, item: Item): Profile {
  let profile = profiles.get(item);
  if (!profile) {
    const note = item.kind === 'knowledge' ? snapshot.source(item.path) : undefined;
    const fields = SUBJECT_FIELDS.flatMap((key) => namesAt(note?.data, key));
    const opening = note?.body.slice(0, OPENING_LENGTH).replace(/^#.*|<!--[^]*?(?:-->|$)/gm, '') ?? '';
    profile = {
      subject: new Set(termsOf([subjectOf(item), ...fields].join(' '))),
      opening: new Set(termsOf(opening)),
    };
    profiles.set(item, profile);
  }
  return profile;
}

/** Likest first. Each line of `text` is also tried alone, since a long title would drown a telling slug. */
export function mostAlike(snapshot: Snapshot, text: string, candidates: readonly Item[]): Item[] {
  const wanted = termsOf(text);
  if (wanted.length === 0) return [];
  const queries = [wanted, ...text.split('\n').map(termsOf)];
  const known = candidates.map((item) => ({ item, ...profileOf(snapshot, item) }));
  const counts = documentCounts(known.map(({ subject, opening }) => [...subject, ...opening]));
  const weigh = (terms: Iterable<string>): number =>
    [...terms].reduce((sum, term) => sum + Math.log(1 + known.length / (counts.get(term) ?? 1)), 0);

  const likeness = ({ subject, opening }: Profile, query: readonly string[]): number => {
    const inSubject = query.filter((term) => subject.has(term));
    const inOpening = query.filter((term) => !subject.has(term) && opening.has(term));
    if (inSubject.length + inOpening.length < Math.min(MIN_SHARED_TERMS, wanted.length)) return 0;
    const shared = weigh(inSubject) + OPENING_WEIGHT * weigh(inOpening);
    return shared / Math.sqrt(weigh(query) * Math.max(weigh(subject), shared));
  };
  return known
    .map((each) => ({ item: each.item, score: Math.max(...queries.map((query) => likeness(each, query))) }))
    .filter(({ score }) => score >= MIN_LIKENESS)
    .sort((a, b) => b.score - a.score)
    .slice(0, SHOWN)
    .map(({ item }) => item);
}
