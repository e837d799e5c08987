// Whether a root keeps its new features and issues as work notes, or as folders of documents.
import { t } from '@vscode/l10n';
import { joinPath } from '../../workspace/files';
import type { UnitLocation } from '../../workspace/item-index';
import type { Snapshot } from '../../workspace/snapshot';
import { closedBy } from '../common/state';
import { dateOf, isLooseDocument } from '../common/unit';

export const FORMS = ['note', 'folder'] as const;
export type Form = (typeof FORMS)[number];

export interface UsualForm {
  readonly form: Form;
  /** A sentence for the person. */
  readonly reason: string;
}

const UNIT_FOLDERS = ['features', 'feature', 'issues', 'refactors'];

/**
 * Undefined in a root with no sign of work notes. Older folders stay when a project moves on to notes, and a
 * note is removed when it ends, so the newest work decides, and epics and lessons speak for the notes.
 */
export function usualForm(snapshot: Snapshot, root: string): UsualForm | undefined {
  const notes = looseDocuments(snapshot, root, 'work');
  const newer = [...notes, ...['epics', 'lessons'].flatMap((each) => looseDocuments(snapshot, root, each))];
  if (newer.length === 0 && !snapshot.entry(joinPath(root, 'work'))?.isFolder) return undefined;

  const units = UNIT_FOLDERS.flatMap((folder) => entriesOf(snapshot, root, folder)).filter(
    (entry) => entry.isFolder || isLooseDocument(entry),
  );
  if (units.length === 0) return { form: 'note', reason: t('{0} keeps its work as notes in work/.', root) };

  const dateIn = ({ name, path }: UnitLocation): string | undefined =>
    dateOf(name) ?? dateOf(snapshot.source(path).field('created', 'date', 'created_at') ?? '');
  const newestUnit = units.reduce((newest, { name }) => later(newest, dateOf(name) ?? ''), '');
  const isCurrent =
    newer.some((document) => (dateIn(document) ?? '') >= later(newestUnit, '0')) ||
    notes.some((note) => dateIn(note) === undefined && !closedBy(snapshot.source(note.path)));
  return isCurrent
    ? { form: 'note', reason: t('The newest work in {0} is kept as notes in work/.', root) }
    : { form: 'folder', reason: t('The newest work in {0} is kept in folders, not in work/.', root) };
}

function later(a: string, b: string): string {
  return a > b ? a : b;
}

export function looseDocuments(snapshot: Snapshot, root: string, folder: string): UnitLocation[] {
  return entriesOf(snapshot, root, folder).filter(isLooseDocument);
}

function entriesOf(snapshot: Snapshot, root: string, folder: string): UnitLocation[] {
  return snapshot
    .list(joinPath(root, folder))
    .filter(({ name }) => !name.startsWith('.'))
    .map((entry) => ({ root, path: `${root}/${folder}/${entry.name}`, ...entry }));
}
