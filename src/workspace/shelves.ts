// Where a reader's units stand: in folders of each root, or of its own home.
import { isWithin, joinPath } from './files';

export interface Shelved {
  /** The folders whose entries it reads; '' is the root itself. */
  readonly folders: readonly string[];
  /** A folder of the project, such as `.claude`, that stands in for the CodeStable roots. */
  readonly home?: string | undefined;
}

export interface ShelfPlace {
  readonly root: string;
  readonly path: string;
}

export function shelvesIn(root: string, { folders, home = root }: Shelved): ShelfPlace[] {
  return home === root
    ? folders.map((folder) => ({ root, path: folder === '' ? root : joinPath(root, folder) }))
    : [];
}

function homesOf(readers: readonly Shelved[]): string[] {
  return [...new Set(readers.flatMap(({ home }) => home ?? []))];
}

/** Every shelf of a project with these CodeStable roots, root by root. */
export function shelvesOf<R extends Shelved>(
  roots: readonly string[],
  readers: readonly R[],
): (ShelfPlace & { readonly reader: R })[] {
  return [...roots, ...homesOf(readers)].flatMap((root) =>
    readers
      .filter(({ home }) => home !== undefined || roots.includes(root))
      .flatMap((reader) => shelvesIn(root, reader).map((place) => ({ ...place, reader }))),
  );
}

/** One shelf may stand in another, and then the inner one counts. */
export function shelfHolding<S extends ShelfPlace>(shelves: readonly S[], path: string): S | undefined {
  return shelves
    .filter((shelf) => path !== shelf.path && isWithin(path, shelf.path))
    .sort((a, b) => b.path.length - a.path.length)[0];
}

export function unitName(shelf: ShelfPlace, path: string): string {
  return path.slice(shelf.path.length + 1).split('/', 1)[0] ?? '';
}
