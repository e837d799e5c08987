import { isWithin, type Files } from './files';
import type { Item } from './item';
import { sortProblems } from './problem';
import type { Snapshot } from './snapshot';
import { UnitIndex, type Reader, type UnitLocation } from './unit-index';

export { MAX_ROOT_FILES, type UnitLocation } from './unit-index';

export interface UnitReader extends Reader<Item> {
  read(snapshot: Snapshot, location: UnitLocation): Item[];
}

/** The items of one project. */
export class ItemIndex extends UnitIndex<Item> {
  constructor(
    files: Files,
    roots: readonly string[],
    readers: readonly UnitReader[],
    isExcluded?: (path: string) => boolean,
  ) {
    super(files, roots, readers.map(withFileProblems), isExcluded);
  }

  get items(): Item[] {
    return this.values;
  }

  /** The items of the unit that holds `path`, or that reads it. */
  itemsAt(path: string): readonly Item[] {
    return this.valuesAt(path);
  }
}

/** Gives each problem of the files that were read to the items that those files belong to. */
function withFileProblems(reader: UnitReader): UnitReader {
  const read = (snapshot: Snapshot, location: UnitLocation): Item[] => {
    const items = reader.read(snapshot, location);
    const found = snapshot.problems;
    if (found.length === 0) return items;
    return items.map((item) => {
      const own = found.filter(({ file }) =>
        item.parent === undefined
          ? isWithin(file, item.path) || item.documents.some(({ path }) => path === file)
          : item.documents.some(({ path }) => path === file),
      );
      return { ...item, problems: sortProblems([...item.problems, ...own]) };
    });
  };
  return { folders: reader.folders, home: reader.home, read };
}
