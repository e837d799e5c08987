// What else a reader of one item should know of.
import { t } from '@vscode/l10n';
import { documentAt } from '../rules/documents';
import { findTarget, slugsIn, targetsOf } from '../rules/targets';
import { mostAlike, subjectOf } from '../workflows/knowledge/likeness';
import { isRetired, shelfOf } from '../workflows/knowledge/types';
import { slugOf } from '../workflows/common/unit';
import { fileName, withoutExtension } from '../workspace/files';
import { documentPath, newestFirst, type Item } from '../workspace/item';
import type { Snapshot } from '../workspace/snapshot';
import { phaseLabel } from './labels';

export interface RelatedEntry {
  readonly id: string;
  readonly title: string;
  readonly phase: string;
  readonly file: string;
}

export interface RelatedGroup {
  /** A stable name, such as `decisions`. */
  readonly key: string;
  readonly heading: string;
  readonly entries: readonly RelatedEntry[];
}

type Candidates = readonly [key: string, heading: string, items: readonly Item[]];

export function relatedTo(snapshot: Snapshot, items: readonly Item[], item: Item): RelatedGroup[] {
  const others = items.filter(({ path }) => path !== item.path);
  if (item.kind === 'feature' || item.kind === 'issue') {
    const earlier = others.filter(({ kind, date = '' }) => kind !== 'feature' || date <= (item.date ?? date));
    return relatedToText(snapshot, earlier, subjectOf(item));
  }
  const ofKind = (wanted: string): Item[] => others.filter(({ kind }) => kind === wanted);
  const linked = (kind: string, from: string, back: string): Item[] => {
    const named = namedBy(snapshot, item.path, from);
    return ofKind(kind).filter((other) => named.has(other.path) || names(snapshot, other, back, item));
  };
  switch (item.kind) {
    case 'requirement':
      return groupsOf([
        ['architecture', t('Implemented by'), linked('architecture', 'implemented_by', 'implements')],
        [
          'features',
          t('Features that touched it'),
          linked('feature', 'implemented_by', 'requirement').sort(newestFirst),
        ],
      ]);
    case 'architecture':
      return groupsOf([
        ['requirements', t('Implements'), linked('requirement', 'implements', 'implemented_by')],
      ]);
    case 'knowledge':
      return groupsOf([
        ['supersededBy', t('Superseded by'), linked('knowledge', 'superseded-by', 'supersedes')],
        ['supersedes', t('Supersedes'), linked('knowledge', 'supersedes', 'superseded-by')],
      ]);
    default:
      return [];
  }
}

/** The decisions, pitfalls and designs that bear on work with this title. */
export function relatedToText(snapshot: Snapshot, items: readonly Item[], text: string): RelatedGroup[] {
  const notes = items.filter((item) => item.kind === 'knowledge' && !isRetired(item));
  const shelved = (...shelves: readonly string[]): Item[] =>
    notes.filter((note) => shelves.includes(shelfOf(note)));
  const designs = items.filter(
    (item) => item.kind === 'feature' && documentPath(item, 'design') !== undefined,
  );
  return groupsOf([
    ['decisions', t('Related decisions'), mostAlike(snapshot, text, shelved('decision', 'adr'))],
    ['pitfalls', t('Pitfalls and lessons'), mostAlike(snapshot, text, shelved('learning', 'lesson'))],
    ['notes', t('Other related notes'), mostAlike(snapshot, text, shelved('trick', 'explore', 'note'))],
    ['designs', t('Earlier designs'), mostAlike(snapshot, text, designs)],
  ]);
}

/** Those that a new note might repeat. */
export function similarNotes(snapshot: Snapshot, items: readonly Item[], text: string): Item[] {
  return mostAlike(
    snapshot,
    text,
    items.filter((item) => item.kind === 'knowledge' && !isRetired(item)),
  );
}

function groupsOf(groups: readonly Candidates[]): RelatedGroup[] {
  return groups
    .filter(([, , items]) => items.length > 0)
    .map(([key, heading, items]) => ({ key, heading, entries: items.map(entryOf) }));
}

function entryOf(item: Item): RelatedEntry {
  return {
    id: item.id,
    title: item.title,
    phase: phaseLabel(item.phase),
    file: documentPath(item, 'design') ?? item.at.file,
  };
}

/** The paths that one field of a document names. */
function namedBy(snapshot: Snapshot, path: string, field: string): Set<string> {
  const document = documentAt(snapshot, path);
  if (!document) return new Set();
  const slugs = [...slugsIn(document)].filter(({ key }) => key === field);
  const targets = slugs.length > 0 ? (targetsOf(document, field) ?? []) : [];
  return new Set(slugs.flatMap(({ written }) => findTarget(document, targets, written)?.file ?? []));
}

function names(snapshot: Snapshot, other: Item, field: string, item: Item): boolean {
  // A feature's reading has its requirement already, which spares opening every design.
  if (other.kind === 'feature')
    return (other.links ?? []).some(
      (id) =>
        id.startsWith('requirement/') &&
        id.split(/[,，、\s]+/).some((part) => withoutExtension(fileName(part)) === slugOf(item.name)),
    );
  return (
    snapshot.source(other.path).text.includes(`${field}:`) &&
    namedBy(snapshot, other.path, field).has(item.path)
  );
}
