import type { Buffer } from 'node:buffer';
import { t } from '@vscode/l10n';
import type { TextEdit } from '../../text/edits';
import { nodeAt } from '../../text/yaml/nodes';
import { notesPathOf } from '../../workflows/review/notes-file';
import { isMarkdown, isYaml, joinPath } from '../../workspace/files';
import { editFile, moveFile, refuse, type FileChange, type Move, type Refusal } from '../../workspace/plan';
import { isRootName, ROOT_NAMES } from '../../workspace/roots';
import type { Snapshot } from '../../workspace/snapshot';
import { Source } from '../../workspace/source';
import { contentsAfter } from '../guards';
import { relinker } from './relink';

const DIGEST_FIELDS = ['approved_revision', 'changes_requested_at'];

export interface Moving {
  /** For `planOf`. */
  readonly changes: readonly (FileChange | Refusal | undefined)[];
  /** Documents with a link that must change, but which cannot be edited safely, as in a merge conflict. */
  readonly notUpdated: readonly string[];
}

/**
 * Moves files or folders, with their review notes, and updates the links to and in them. An approval that held still
 * holds. It looks for links in what moves, the roots, the project's top folder and `otherDocuments`.
 */
export function moveDocuments(
  snapshot: Snapshot,
  wanted: readonly Move[],
  otherDocuments: readonly string[] = [],
): Moving {
  if (wanted.length === 0) return { changes: [], notUpdated: [] };
  const moves = [...wanted, ...wanted.flatMap((move) => notesMove(snapshot, move))];
  const renames = moves.map(({ from, to }) => moveFile(snapshot, from, to));
  const refusal = collision(moves) ?? renames.find(({ kind }) => kind === 'refusal');
  if (refusal) return { changes: [refusal], notUpdated: [] };

  const atTop = snapshot.list('').flatMap(({ name }) => (isMarkdown(name) ? [name] : []));
  const places = [...moves.map(({ from }) => from), ...ROOT_NAMES, ...atTop, ...otherDocuments];
  const relink = relinker(snapshot, moves);
  const edits = new Map<string, TextEdit[]>();
  const add = (path: string, more: readonly TextEdit[]): void => {
    edits.set(path, [...(edits.get(path) ?? []), ...more]);
  };
  const notUpdated: string[] = [];

  for (const file of new Set(places.flatMap((place) => documentsAt(snapshot, place)))) {
    const source = snapshot.source(file);
    const links = relink(source);
    if (links.length === 0) continue;
    const contents = contentsAfter(snapshot, { file, basis: source.text, edits: links });
    if (!contents) notUpdated.push(file);
    else add(file, links);
    for (const [path, bytes] of contents ?? []) add(path, renewals(snapshot.source(path), bytes));
  }
  const updates = [...edits].map(([path, all]) => editFile(snapshot.source(path), all, t('update links')));
  return { changes: [...renames, ...updates], notUpdated };
}

function notesMove(snapshot: Snapshot, { from, to }: Move): Move[] {
  const inRoot = (path: string): boolean => path.includes('/') && isRootName(path.split('/')[0] ?? '');
  const notes = { from: notesPathOf(from), to: notesPathOf(to) };
  return inRoot(from) && inRoot(to) && snapshot.entry(notes.from) ? [notes] : [];
}

/** Without regard to case, since many disks have none. */
function collision(moves: readonly Move[]): Refusal | undefined {
  const taken = new Map<string, string>();
  for (const { from, to } of moves) {
    const other = taken.get(to.toLowerCase());
    if (other !== undefined) return refuse(t('{0} and {1} cannot both move to {2}.', other, from, to));
    taken.set(to.toLowerCase(), from);
  }
  return undefined;
}

/** Links are passed over: what they lead to would be edited twice, or is not the project's. */
function documentsAt(snapshot: Snapshot, path: string, entry = snapshot.entry(path)): string[] {
  if (!entry || entry.isLink || entry.name === '.git' || entry.name === 'node_modules') return [];
  if (!entry.isFolder) return isMarkdown(path) || isYaml(path) ? [path] : [];
  return snapshot.list(path).flatMap((child) => documentsAt(snapshot, joinPath(path, child.name), child));
}

/** The renewed digests as edits of their own, since one file may also have links that change. */
function renewals(before: Source, bytes: Buffer): TextEdit[] {
  const after = new Source(before.path, bytes);
  return DIGEST_FIELDS.flatMap((key) => {
    const [old, fresh] = [nodeAt(before.data, key), nodeAt(after.data, key)];
    if (!old || !fresh || before.field(key) === after.field(key)) return [];
    return [{ start: old.start, end: old.end, text: after.text.slice(fresh.start, fresh.end) }];
  });
}
