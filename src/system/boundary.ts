import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { t } from '@vscode/l10n';
import { FileError, parentPath, type FolderEntry } from '../workspace/files';
import { isRootName } from '../workspace/roots';
import { isInside } from './paths';

/** A root may be a link to one that is kept elsewhere. These tell it from any other folder. */
const ROOT_MARKS = ['features', 'issues', 'attention.md'];

/** Keeps reading within a folder, since a link in a clone may lead to anything that the user can read. */
export class Boundary {
  /** Folders inside that hold no link, so that their entries need no check. Forgotten once the caller pauses. */
  private readonly linkFree = new Set<string>();

  constructor(private readonly folder: string) {}

  /** Throws a `FileError` for a path that leads outside, and the system's error for one that leads nowhere. */
  check(path: string): void {
    if (path === '' || (this.linkFree.has(parentPath(path)) && !/\\|\.\.$/.test(path))) return;
    const real = realpathSync.native(join(this.folder, path));
    // A path that is its own real one has passed no link and no `..`.
    if (real === `${this.folder}/${path}`) return;
    if (!liesIn(real, this.folder) && !this.isInLinkedRoot(path, real))
      throw new FileError(path, t('it leads outside the project folder.'));
  }

  noteListing(folder: string, entries: readonly FolderEntry[]): void {
    if (entries.some(({ isLink }) => isLink)) {
      this.linkFree.delete(folder);
      return;
    }
    if (this.linkFree.size === 0) {
      queueMicrotask(() => {
        this.linkFree.clear();
      });
    }
    this.linkFree.add(folder);
  }

  private isInLinkedRoot(path: string, real: string): boolean {
    const names = path.split('/');
    const rootAt = names.findIndex(isRootName);
    const root = join(this.folder, ...names.slice(0, rootAt + 1));
    return rootAt >= 0 && liesIn(real, root) && ROOT_MARKS.some((mark) => existsSync(join(root, mark)));
  }
}

function liesIn(real: string, folder: string): boolean {
  return isInside(realpathSync.native(folder), real);
}
