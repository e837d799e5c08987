import { FileError, joinPath, parentPath, type Files, type FolderEntry } from './files';

/** Newest first: where a project has several, new work goes into the first. */
export const ROOT_NAMES = ['.codestable', 'codestable', 'easysdd'] as const;
export type RootName = (typeof ROOT_NAMES)[number];

const ROOT_CONTENTS = new Set(
  'features feature issues refactors audits roadmap requirements architecture compound epics work lessons goals brainstorms attention.md'.split(
    ' ',
  ),
);
const OTHER_LAYOUTS = new Set(['reference', 'spec', 'talks', 'history']);
const SOURCE_MARKS = new Set(['.git', 'package.json', '__init__.py', 'Cargo.toml', 'go.mod']);
const DEPENDENCY_FOLDERS = new Set(
  'node_modules bower_components jspm_packages vendor Pods Carthage site-packages __pycache__'.split(' '),
);
const GENERATED_FOLDER_MARKS = new Set(['CACHEDIR.TAG', 'pyvenv.cfg']);

export function isRootName(name: string): name is RootName {
  return ROOT_NAMES.some((root) => root === name);
}

/** The roots that stand directly in `folder`. */
export function rootsIn(files: Files, folder = '', entries = listOrNothing(files, folder)): RootName[] {
  return ROOT_NAMES.filter((name) => {
    if (!entries.some((entry) => entry.isFolder && entry.name === name)) return false;
    if (name.startsWith('.')) return true;
    // A plain folder of this name may as well be source code, or a clone of the method itself.
    const names = listOrNothing(files, joinPath(folder, name)).map((entry) => entry.name);
    if (names.some((each) => SOURCE_MARKS.has(each))) return false;
    return names.some((each) => ROOT_CONTENTS.has(each) || OTHER_LAYOUTS.has(each));
  });
}

function isSearchable(folderName: string): boolean {
  return !folderName.startsWith('.') && !DEPENDENCY_FOLDERS.has(folderName);
}

export interface VisitedFolder {
  readonly folder: string;
  /** Empty unless the folder is a project. */
  readonly roots: readonly RootName[];
}

/** Walks down from `start`, nearest folders first. It yields every folder, so that a host can pause. */
export function* searchForRoots(
  files: Files,
  start: string,
  isExcluded: (path: string) => boolean,
): Generator<VisitedFolder, void> {
  const queue = isReachable(files, start, isExcluded) ? [start] : [];
  for (const folder of queue) {
    const entries = listOrNothing(files, folder);
    if (folder !== '' && isForeign(files, folder, entries)) continue;
    const roots = rootsIn(files, folder, entries);
    yield { folder, roots: roots.filter((root) => !isExcluded(joinPath(folder, root))) };

    for (const { name, isFolder, isLink } of entries) {
      if (!isFolder || isLink || !isSearchable(name) || roots.some((root) => root === name)) continue;
      if (!isExcluded(joinPath(folder, name))) queue.push(joinPath(folder, name));
    }
  }
}

/** Whether a search from the top would have come to `folder`. */
function isReachable(files: Files, folder: string, isExcluded: (path: string) => boolean): boolean {
  if (folder === '') return true;
  if (!folder.split('/').every(isSearchable) || isExcluded(folder)) return false;
  if (listOrNothing(files, folder).length === 0) return false;
  for (let above = parentPath(folder); above !== ''; above = parentPath(above)) {
    if (isForeign(files, above, listOrNothing(files, above))) return false;
  }
  return true;
}

/** Build output, a virtual environment, or a git worktree, which would show the same work twice. */
function isForeign(files: Files, folder: string, entries: readonly FolderEntry[]): boolean {
  if (entries.some(({ name }) => GENERATED_FOLDER_MARKS.has(name))) return true;
  if (!entries.some(({ name, isFolder }) => name === '.git' && !isFolder)) return false;
  const pointer = orNothing(() => files.read(joinPath(folder, '.git')));
  return /[\\/]worktrees[\\/][^\\/]+$/.test(pointer?.toString().trim() ?? '');
}

function listOrNothing(files: Files, folder: string): readonly FolderEntry[] {
  return orNothing(() => files.list(folder)) ?? [];
}

/** A search passes over what it may not read: other people's folders are no problem of the project. */
function orNothing<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof FileError) return undefined;
    throw error;
  }
}
