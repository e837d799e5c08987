import { joinPath, parentPath, relativePath, resolvePath } from '../../workspace/files';
import { movedPath, type Move } from '../../workspace/plan';
import { isRootName } from '../../workspace/roots';
import type { Snapshot } from '../../workspace/snapshot';

/** `items[0](x)` is no link. */
const LOOKS_LIKE_A_PATH = /^\.\.?\/|\.(?:md|markdown|ya?ml|png|jpe?g|gif|svg|pdf)$/i;
/** Stands in for the folders above the project, so that a link may leave it. */
const ABOVE = Array.from({ length: 16 }, () => '\0').join('/');

/** A link's path after the moves, written from the same starting point as before. */
export function relinked(snapshot: Snapshot, moves: readonly Move[], document: string, path: string): string {
  const slash = path.endsWith('/') ? '/' : '';
  const exists = (from: string): boolean => snapshot.entry(resolvePath(from, path) ?? '') !== undefined;
  const folder = parentPath(document);
  const isExplicit = /^\.\.?\//.test(path);

  if (path.startsWith('/') || (!isExplicit && !exists(folder))) {
    // Agents also write links from the project's top, or from their root.
    const [first = ''] = path.split('/');
    const [root = ''] = document.split('/');
    const fromTop = first === '' || isRootName(first) || exists('');
    const base = fromTop ? '' : isRootName(root) && exists(root) ? root : undefined;
    if (base !== undefined) {
      const target = resolvePath(base, path) ?? '';
      const [newBase, moved] = [movedPath(base, moves), movedPath(target, moves)];
      if (relativePath(newBase, moved) === relativePath(base, target)) return path;
      return (first === '' ? '/' : '') + relativePath(newBase, moved) + slash;
    }
    if (!LOOKS_LIKE_A_PATH.test(path)) return path;
  }

  const inside = resolvePath(folder, path);
  const target =
    inside === undefined
      ? resolvePath(joinPath(ABOVE, folder), path)
      : resolvePath(ABOVE, movedPath(inside, moves));
  const newFolder = resolvePath(ABOVE, parentPath(movedPath(document, moves))) ?? '';
  if (target === undefined || resolvePath(newFolder, path) === target) return path;
  const fresh = relativePath(newFolder, target).replace(/\/$/, '') || '.';
  return (path.startsWith('./') && !/^\.\.?(?:\/|$)/.test(fresh) ? './' : '') + fresh + slash;
}
