import { Buffer, isAscii } from 'node:buffer';
import { t } from '@vscode/l10n';
import type { TextEdit } from '../text/edits';
import { editBytes } from '../text/encoding';
import { fileName, isWithin, joinPath, MAX_FILE_BYTES, parentPath } from './files';
import { topOf, type Place } from './problem';
import type { Snapshot } from './snapshot';
import { Source } from './source';
import { foldedName, isDeviceName } from './windows-names';

export interface FileChange {
  readonly kind: 'change';
  readonly path: string;
  /** The content that the change expects to find; null when it creates the file. */
  readonly before: Buffer | null;
  /** Null when it removes the file. */
  readonly after: Buffer | null;
  /** The same change as text, for an unsaved buffer and for undoing it. */
  readonly edits: readonly TextEdit[];
  /** What it does, for the person who confirms it. */
  readonly description: string;
  /** The body, or an epic's whole file, that this change records the revision of. Kept to show later what differs. */
  readonly keeps?: string | Buffer;
  /** Set when the change is a `FileMove`. */
  readonly from?: string;
}

export interface Move {
  readonly from: string;
  readonly to: string;
}

/**
 * Renames a file, or a folder with all it holds, to `path`. It neither reads nor writes content. A plan's moves
 * run after its other changes, so those name files by their old paths. No move may lie within another.
 */
export interface FileMove extends FileChange {
  readonly from: string;
  readonly before: null;
  readonly after: null;
}

export function isMove(change: FileChange): change is FileMove {
  return change.from !== undefined;
}

export function movesOf(changes: readonly FileChange[]): Move[] {
  return changes.filter(isMove).map(({ from, path }) => ({ from, to: path }));
}

/** Where a path is after these moves. */
export function movedPath(path: string, moves: readonly Move[]): string {
  const move = moves.find(({ from }) => isWithin(path, from));
  return move ? move.to + path.slice(move.from.length) : path;
}

/** A decision that only a person may take. Hosts show the plan and ask before applying it. */
export interface Gate {
  /** The word on the button. */
  readonly verb: string;
  /** What the person should know first. None of it blocks. */
  readonly advice: readonly string[];
  /** A digest of what is being decided on. If it differs when the plan is applied, the plan is refused. */
  readonly subject: string;
}

export interface PlanDetails {
  readonly title: string;
  readonly gate?: Gate;
  /** What the person will want to see afterwards. */
  readonly reveal?: Place;
  /** The id of the item that it creates. */
  readonly creates?: string;
}

export interface Plan extends PlanDetails {
  readonly kind: 'plan';
  readonly changes: readonly FileChange[];
}

export interface Refusal {
  readonly kind: 'refusal';
  /** Names the unmet condition. */
  readonly message: string;
  /** Where it can be met. */
  readonly at?: Place;
}

/** A pure function: it reads the snapshot and writes nothing. */
export type Action<Other = never> = (snapshot: Snapshot) => Plan | Refusal | Other;

export function refuse(message: string, at?: Place): Refusal {
  return { kind: 'refusal', message, at: at && { file: at.file, line: at.line } };
}

/** A plan of all the changes, or the first refusal among them. */
export function planOf(
  details: PlanDetails,
  parts: readonly (FileChange | Refusal | undefined)[],
): Plan | Refusal {
  const changes = parts.filter((part) => part?.kind === 'change');
  return parts.find((part) => part?.kind === 'refusal') ?? { kind: 'plan', ...details, changes };
}

export function createFile(
  snapshot: Snapshot,
  path: string,
  text: string,
  description: string,
): FileChange | Refusal {
  if (snapshot.entry(path)) return refuse(t('{0} already exists.', fileName(path)), topOf(path));
  const change = { path, before: null, after: Buffer.from(text), edits: [], description };
  return refuseUnportable(snapshot, path) ?? { kind: 'change', ...change };
}

/** New names that would break the repository for whoever checks it out on Windows or macOS. */
function refuseUnportable(snapshot: Snapshot, path: string, leaving?: string): Refusal | undefined {
  if (path === '' || snapshot.entry(path)) return undefined;
  const [folder, name] = [parentPath(path), fileName(path)];
  if (isDeviceName(name)) return refuse(t('Windows reserves the name "{0}". Choose another.', name));
  const twin = snapshot.list(folder).find((entry) => foldedName(entry.name) === foldedName(name));
  return twin && joinPath(folder, twin.name) !== leaving
    ? refuse(t('{0} already exists, and Windows and macOS take {1} for the same name.', twin.name, name))
    : refuseUnportable(snapshot, folder);
}

/** Moves a file of any kind or size, or a whole folder. It never replaces anything. */
export function moveFile(
  snapshot: Snapshot,
  from: string,
  to: string,
  description: string = t('move from {0}', from),
): FileMove | Refusal {
  const entry = snapshot.entry(from);
  if (!entry) return refuse(t('{0} cannot be moved: it does not exist.', from));
  if (snapshot.entry(to)) return refuse(t('{0} cannot be moved: {1} already exists.', from, to));
  if (isWithin(to, from)) return refuse(t('{0} cannot be moved into itself.', from));
  if (entry.isLink && parentPath(from) !== parentPath(to))
    return refuse(t('{0} is a symbolic link, which would break in another folder.', from));
  const move = { path: to, from, before: null, after: null, edits: [], description };
  return refuseUnportable(snapshot, to, from) ?? { kind: 'change', ...move };
}

/** Undefined when there is nothing to change. */
export function editFile(
  source: Source,
  edits: readonly TextEdit[],
  description: string,
): FileChange | Refusal | undefined {
  const problem = source.obstacle ?? source.damage;
  if (problem)
    return refuse(t('{0} cannot be changed. {1}', fileName(source.path), problem.message), problem);
  if (edits.length === 0) return undefined;
  const { path, bytes } = source;
  const after = editBytes(bytes, edits);
  if (!readsAlike(source, after) || !keepsSpelling(source, edits)) return refuseUnsafeEdit(topOf(path));
  return { kind: 'change', path, before: bytes, after, edits, description };
}

/** An edit can leave a file that reads in another encoding, or that nothing can change again, not even Undo. */
function readsAlike({ path, encoding }: Source, after: Buffer): boolean {
  const written = new Source(path, after);
  const { charset, markLength, flaw } = written.encoding;
  if (written.obstacle || flaw || after.length > MAX_FILE_BYTES) return false;
  return markLength === encoding.markLength && (charset === encoding.charset || isAscii(after));
}

/** A few characters have two spellings in GB18030. Undo keeps text, and would put the other one back. */
function keepsSpelling(source: Source, edits: readonly TextEdit[]): boolean {
  if (source.encoding.charset !== 'gb18030') return true;
  const same = edits.map(({ start, end }) => ({ start, end, text: source.text.slice(start, end) }));
  return editBytes(source.bytes, same).equals(source.bytes);
}

/** For an edit that, read back, did not give the intended result. */
export function refuseUnsafeEdit(at: Place): Refusal {
  return refuse(
    t('{0} is written in a form that cannot be changed safely here. Edit it by hand.', fileName(at.file)),
    at,
  );
}
