// What a prompt says of the workspace. Each list has a limit, so that no item makes a long prompt.
import { t } from '@vscode/l10n';
import { oneLine, truncate } from '../../text/display';
import { indexIn } from '../../workflows/architecture/index-links';
import { architectureFolder } from '../../workflows/architecture/naming';
import { standing } from '../../workflows/knowledge';
import { subjectOf } from '../../workflows/knowledge/likeness';
import { notesFileOf, notesPathOf, readNotes } from '../../workflows/review/notes-file';
import { isMarkdown, joinPath } from '../../workspace/files';
import type { Item } from '../../workspace/item';
import { isRootName } from '../../workspace/roots';
import type { Snapshot } from '../../workspace/snapshot';
import { fitting, listedWithin, withRest } from './text';
import { relatedToText } from '../related';

const FILE_WORDS = 60;
const NOTE_WORDS = 160;
const RELATED_WORDS = 100;
const NOTE_FOLDERS = ['compound', 'lessons', 'adr', 'requirements'];
/** The phases in which it is settled where a change belongs. */
const PLANNING_PHASES = new Set(['idea', 'design', 'analyze', 'scan']);

export function attentionIn(snapshot: Snapshot, root: string): string[] {
  const path = joinPath(root, 'attention.md');
  return isRootName(root) && snapshot.entry(path) ? [path] : [];
}

export function ownFiles({ documents, at }: Item): string[] {
  const own = documents.filter(({ path, role }) => role !== undefined || path === at.file);
  // A finding that is written in its audit's index has no file of its own.
  return own.length === 0 && isMarkdown(at.file) ? [at.file] : own.map(({ path }) => path);
}

export function filesToRead(snapshot: Snapshot, item: Item): string[] {
  const index = PLANNING_PHASES.has(item.phase)
    ? indexIn(snapshot, architectureFolder(item.root))
    : undefined;
  const paths = new Set([
    ...attentionIn(snapshot, item.root),
    ...ownFiles(item),
    ...(item.links ?? []).flatMap((id) => linkedFiles(snapshot, item.root, id)),
    ...(index ? [index.path] : []),
  ]);
  return withRest(fitting([...paths], FILE_WORDS), paths.size);
}

/** The requirement, the roadmap or the finding that an item comes from. */
function linkedFiles(snapshot: Snapshot, root: string, id: string): string[] {
  const [kind, name = '', part = ''] = id.split('/');
  const candidates: Partial<Record<string, string[]>> = {
    requirement: [`requirements/${name}.md`],
    'roadmap-item': [`roadmap/${name}/${name}-roadmap.md`, `roadmap/${name}/roadmap.md`],
    finding: [`audits/${name}/${part}.md`, `audits/${name}/index.md`],
  };
  const paths = name.startsWith('.') ? [] : (candidates[kind ?? ''] ?? []);
  return paths
    .map((path) => joinPath(root, path))
    .filter((path) => snapshot.entry(path))
    .slice(0, 1);
}

export function openNotes(snapshot: Snapshot, item: Item, except?: string): string {
  const lines = ownFiles(item)
    .filter((path) => path !== except)
    .flatMap((path) =>
      readNotes(notesFileOf(snapshot, path))
        .filter(({ resolved }) => !resolved)
        .map(({ section, text }) => `${notesPathOf(path)}: ${truncate(oneLine(`${section}: ${text}`), 200)}`),
    );
  return listedWithin(t('My open review notes, to take into account:'), lines, NOTE_WORDS);
}

/** The decisions, pitfalls and other notes that bear on an item, or on the person's words. */
export function relatedNotes(snapshot: Snapshot, root: string, subject: Item | string): string {
  const notes = NOTE_FOLDERS.map((name) => joinPath(root, name)).flatMap((folder) =>
    snapshot
      .list(folder)
      .flatMap((entry) => standing.read(snapshot, { root, path: joinPath(folder, entry.name), ...entry })),
  );
  const lines = relatedToText(snapshot, notes, typeof subject === 'string' ? subject : subjectOf(subject))
    .flatMap(({ entries }) => entries)
    .map(({ file, title }) => `${file}: ${truncate(title, 80)}`);
  return listedWithin(t('Notes that may bear on this:'), lines, RELATED_WORDS);
}
