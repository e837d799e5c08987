import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, relative, resolve } from 'node:path';
import { rootsIn, type RootName } from '../workspace/roots';
import { realPath } from './look-at';
import { NodeFiles } from './node-files';

export interface FoundProject {
  readonly folder: string;
  readonly roots: readonly RootName[];
}

/**
 * Looks upward for a root, never past the top of the git work tree and never at the home folder.
 * Without one, the project is that top, else `start`.
 */
export function findProject(start: string): FoundProject {
  const home = realPath(homedir());
  const first = realPath(resolve(start));
  // On Windows the editor writes `c:` where the home folder has `C:`.
  for (let folder = first; relative(home, folder) !== ''; folder = dirname(folder)) {
    const roots = rootsIn(new NodeFiles(folder));
    if (roots.length > 0 || existsSync(join(folder, '.git'))) return { folder, roots };
    if (folder === dirname(folder)) break;
  }
  return { folder: first, roots: [] };
}

/** The project's folder by way of the links in `start`, since the editor names its files that way. */
export function projectFolderAsWritten(start: string): string {
  const { folder } = findProject(start);
  const written = join(start, relative(realPath(start), folder));
  return realPath(written) === folder ? written : folder;
}
