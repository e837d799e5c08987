// What kinds of standing document there are. Pages import this too.
import { t } from '@vscode/l10n';
import type { Item } from '../../workspace/item';

export const STANDING_KINDS = ['requirement', 'architecture', 'knowledge'] as const;

/** The types of note that Capture writes. */
export const NOTE_TYPES = ['trick', 'explore', 'learning', 'decision'] as const;
export type NoteType = (typeof NOTE_TYPES)[number];

/** In the order that lists show them. */
export const SHELVES = ['requirement', 'architecture', ...NOTE_TYPES, 'adr', 'lesson', 'note'] as const;
export type Shelf = (typeof SHELVES)[number];

export const ARCHITECTURE_INDEXES = ['ARCHITECTURE.md', 'DESIGN.md', 'INDEX.md', 'index.md', 'README.md'];
/** The role of a folder's overview, such as `ARCHITECTURE.md` or `VISION.md`. */
export const INDEX_ROLE = 'index';

/** A requirement, an architecture document or a note: it outlives the work, and is never "done". */
export function isStandingItem({ kind }: Pick<Item, 'kind'>): boolean {
  return STANDING_KINDS.some((each) => each === kind);
}

/** Lists of work show a standing document only while it waits for somebody. */
export function countsAsWork(item: Item): boolean {
  return !isStandingItem(item) || Boolean(item.next?.actor);
}

export function shelfOf({ kind, documents }: Item): Shelf {
  const type = kind === 'knowledge' ? documents[0]?.role : kind;
  return SHELVES.find((shelf) => shelf === type) ?? 'note';
}

export function noteTypeOf(item: Item): NoteType | undefined {
  return NOTE_TYPES.find((type) => type === shelfOf(item));
}

export function isIndex({ documents }: Item): boolean {
  return documents[0]?.role === INDEX_ROLE;
}

/** It no longer holds, and is kept as history. */
export function isRetired({ phase }: Pick<Item, 'phase'>): boolean {
  return /^(?:outdated|superseded|deprecated|retired|archived|dropped)$/.test(phase);
}

export function shelfLabel(shelf: Shelf): string {
  return {
    requirement: t('Requirements'),
    architecture: t('Architecture'),
    trick: t('Tricks'),
    explore: t('Explorations'),
    learning: t('Learnings'),
    decision: t('Decisions'),
    adr: t('ADRs'),
    lesson: t('Lessons'),
    note: t('Other notes'),
  }[shelf];
}

/** Those that hold first; then the overview, and notes by date and the rest by name. */
export function inShelfOrder(a: Item, b: Item): number {
  const byDate = a.kind === 'knowledge' ? (b.date ?? '').localeCompare(a.date ?? '') : 0;
  return (
    Number(isRetired(a)) - Number(isRetired(b)) ||
    Number(isIndex(b)) - Number(isIndex(a)) ||
    byDate ||
    a.id.localeCompare(b.id)
  );
}

const TYPE_PREFIX = RegExp(`^(?:${NOTE_TYPES.join('|')})-`);

/** A note's file is named `DATE-TYPE-SLUG`, and others call it by the slug alone. */
export function withoutNoteType(slug: string): string {
  return slug.replace(TYPE_PREFIX, '');
}
