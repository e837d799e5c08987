// Which file a written path means.
import type { CodeHistory, Pause } from '../../workspace/code-history';
import { fileName, joinPath, parentPath, resolvePath, type Files } from '../../workspace/files';
import { isRootName } from '../../workspace/roots';
import { Snapshot } from '../../workspace/snapshot';

const MOST_WALKED_FILES = 200_000;
const NOT_OURS = /^(?:\.git|\.stablehand|node_modules|bower_components|site-packages|__pycache__|Pods)$/;
const GENERATED_MARKS = /^(?:CACHEDIR\.TAG|pyvenv\.cfg)$/;
const NOT_SOURCE =
  /^[^.]*$|^\.[^.]*$|\.(?:md|markdown|txt|rst|jsonc?|ya?ml|toml|lock|ini|cfg|csv|tsv|png|jpe?g|gif|svg|pdf)$/i;

export function firstName(path: string): string {
  const slash = path.indexOf('/');
  return slash < 0 ? path : path.slice(0, slash);
}

export function isInRoot(path: string): boolean {
  return path.includes('/') && isRootName(firstName(path));
}

export function isSourceCode(path: string): boolean {
  return !NOT_SOURCE.test(fileName(path)) && !isInRoot(path);
}

export function isAbsolute(written: string): boolean {
  return /^(?:[/~]|[A-Za-z]:\/)/.test(written);
}

/** A path into a dependency, which is rarely there and never the project's to keep. */
export function isForeign(written: string): boolean {
  return written.split('/').some((part) => NOT_OURS.test(part));
}

/** A project's files, by name. */
export class CodeFiles {
  hasSourceCode = false;
  private readonly byName = new Map<string, string[]>();

  /** `projectName` is the name of the project's folder. */
  constructor(
    paths: Iterable<string> = [],
    private readonly projectName = '',
  ) {
    for (const path of paths) this.add(path);
  }

  add(path: string): void {
    const named = this.byName.get(fileName(path));
    if (named) named.push(path);
    else this.byName.set(fileName(path), [path]);
    this.hasSourceCode ||= isSourceCode(path);
  }

  /** The files whose path ends as written. An absolute path was written elsewhere, and ends with ours. */
  matching(written: string): string[] {
    const named = this.byName.get(fileName(written)) ?? [];
    // `../` may miscount, and `...` stands for folders left out.
    const tail = `/${written.replace(/^(?:.*\/)?(?:\.{1,3}|@)\//, '')}`.replace('//', '/');
    const below = isAbsolute(written) ? [] : named.filter((path) => `/${path}`.endsWith(tail));
    if (below.length > 0) return below;
    const above = named.filter(
      (path) =>
        tail.endsWith(`/${this.projectName}/${path}`) ||
        (isAbsolute(written) && path.includes('/') && tail.endsWith(`/${path}`)),
    );
    return above.sort((a, b) => b.length - a.length).slice(0, 1);
  }
}

/** The paths that `written` may spell exactly: from the document, from the project's top, from the root. */
export function exactPaths(from: string, written: string): string[] {
  const folders = written.startsWith('/') ? [''] : [parentPath(from), '', firstName(from)];
  return folders.flatMap((folder) => resolvePath(folder, written) ?? []).filter((path) => path !== '');
}

/** The files that a path in the document `from` may mean. None is outside the project. */
export function filesCalled(snapshot: Snapshot, files: CodeFiles, from: string, written: string): string[] {
  const exact = exactPaths(from, written).find((path) => exists(snapshot, path));
  return exact === undefined ? files.matching(written) : [exact];
}

/** From the top down, since asking the disk for a folder that is not there costs far more than a list in hand. */
function exists(snapshot: Snapshot, path: string): boolean {
  const folder = parentPath(path);
  return (folder === '' || exists(snapshot, folder)) && snapshot.entry(path) !== undefined;
}

/** Of several files of one name, a document means the one that it spells out elsewhere. */
export function narrowed(
  candidates: readonly string[],
  spelledOut: ReadonlySet<string | undefined>,
): readonly string[] {
  if (candidates.length < 2) return candidates;
  const known = candidates.filter((path) => spelledOut.has(path));
  return known.length === 1 ? known : candidates;
}

export function* walkFiles(files: Pick<Files, 'list'>, start = ''): Generator<string, void> {
  const folders = [start];
  for (const folder of folders) {
    const entries = files.list(folder);
    if (entries.some(({ name }) => GENERATED_MARKS.test(name))) continue;
    for (const { name, isFolder, isLink } of entries) {
      if (!isFolder) yield joinPath(folder, name);
      else if (!isLink && !NOT_OURS.test(name)) folders.push(joinPath(folder, name));
    }
  }
}

/** From git where it can say, since it knows what is ignored. */
export async function listCode(
  disk: Files,
  history: CodeHistory,
  pause: Pause,
  projectName: string,
): Promise<CodeFiles> {
  const files = new CodeFiles([], projectName);
  // None at all in a folder that an outer repository ignores.
  const listed = (await history.files()) ?? [];
  let count = 0;
  for (const entry of listed.length > 0 ? listed : ['/']) {
    const walked = entry.endsWith('/');
    for (const path of walked ? walkFiles(new Snapshot(disk), entry.slice(0, -1)) : [entry]) {
      if (walked && count > MOST_WALKED_FILES) break;
      files.add(path);
      if (++count % 50 === 0) await pause();
    }
  }
  return files;
}
