import { t } from '@vscode/l10n';
import { isWithin, joinPath, parentPath, type Files, type FolderEntry } from './files';
import type { Item } from './item';
import { errorAt, sortProblems, topOf, type Problem } from './problem';
import { Snapshot } from './snapshot';

export const MAX_ROOT_FILES = 100_000;

/** An entry of a folder such as `features/`: the smallest thing that is read on its own. */
export interface UnitLocation {
  readonly root: string;
  readonly path: string;
  readonly name: string;
  readonly isFolder: boolean;
}

export interface UnitReader {
  /** The folders of a root whose entries it reads. */
  readonly folders: readonly string[];
  read(snapshot: Snapshot, location: UnitLocation): Item[];
}

interface Reading {
  readonly items: readonly Item[];
  readonly fileCount: number;
  /** What it read outside its own path. */
  readonly dependencies: readonly string[];
}

interface Slot {
  readonly location: UnitLocation;
  readonly reader: UnitReader;
  reading?: Reading;
  stale: boolean;
}

/** One of a root's folders, with its units by name. */
interface Shelf {
  readonly root: string;
  readonly path: string;
  readonly reader: UnitReader;
  slots: Map<string, Slot>;
  problems: Problem[];
  stale: boolean;
}

/** The items of one project, kept in memory and read again one unit at a time. */
export class ItemIndex {
  private readonly shelves: Shelf[];
  private readonly dependents = new Set<Slot>();
  private limitProblems: Problem[] = [];

  constructor(
    private readonly files: Files,
    readonly roots: readonly string[],
    readers: readonly UnitReader[],
    private readonly isExcluded: (path: string) => boolean = () => false,
  ) {
    this.shelves = roots.flatMap((root) =>
      readers.flatMap((reader) =>
        reader.folders.map((folder) => {
          return { root, path: joinPath(root, folder), reader, slots: new Map(), problems: [], stale: true };
        }),
      ),
    );
  }

  get items(): Item[] {
    return this.shelves.flatMap(({ slots }) =>
      [...slots.values()].flatMap((slot) => slot.reading?.items ?? []),
    );
  }

  /** Problems of whole folders and roots, which belong to no item. */
  get problems(): Problem[] {
    return [...this.limitProblems, ...this.shelves.flatMap((shelf) => shelf.problems)];
  }

  /** The items of the unit that holds `path`, or that reads it. */
  itemsAt(path: string): readonly Item[] {
    const shelf = this.shelves.find((each) => isWithin(path, each.path));
    const items = shelf?.slots.get(unitName(shelf, path))?.reading?.items ?? [];
    if (items.length > 0) return items;
    return (
      [...this.dependents].find((slot) => slot.reading?.dependencies.includes(path))?.reading?.items ?? []
    );
  }

  /** Notes that a file or folder was created, changed or deleted. Nothing is read until `update`. */
  invalidate(path: string): void {
    for (const shelf of this.shelves) {
      if (isWithin(shelf.path, path)) {
        shelf.stale = true;
        for (const slot of shelf.slots.values()) slot.stale = true;
      } else if (isWithin(path, shelf.path)) {
        const slot = shelf.slots.get(unitName(shelf, path));
        if (slot) slot.stale = true;
        if (!slot || slot.location.path === path) shelf.stale = true;
        // A file may be all that is reported of the new folders above it.
        if (!slot) this.invalidateDependents(joinPath(shelf.path, unitName(shelf, path)));
      }
    }
    this.invalidateDependents(path);
  }

  /** Reads whatever is stale, pausing after each unit so that a host can stay responsive. */
  *update(): Generator<void, void> {
    this.noticeRemovedFolders();
    const fileCounts = new Map<string, number>();
    for (const shelf of this.shelves) {
      if (shelf.stale) this.relist(shelf);
      let fileCount = (fileCounts.get(shelf.root) ?? 0) + shelf.slots.size;
      for (const slot of shelf.slots.values()) {
        if (slot.stale && fileCount <= MAX_ROOT_FILES) {
          this.reread(slot);
          yield;
        }
        fileCount += slot.reading?.fileCount ?? 0;
      }
      fileCounts.set(shelf.root, fileCount);
    }
    const message = t(
      'This root holds more than the limit of 100,000 files, so some of its items were not read.',
    );
    this.limitProblems = this.roots
      .filter((root) => (fileCounts.get(root) ?? 0) > MAX_ROOT_FILES)
      .map((root) => errorAt(topOf(root), 'root-too-large', message));
  }

  /** Reads all that is stale, without pausing. */
  load(): this {
    for (const steps = this.update(); !steps.next().done;);
    return this;
  }

  private invalidateDependents(path: string): void {
    for (const slot of this.dependents) {
      slot.stale ||=
        slot.reading?.dependencies.some((used) => isWithin(used, path) || used === parentPath(path)) ?? false;
    }
  }

  /** A folder may have gone with its last file, as after an undo, when only the file was reported. */
  private noticeRemovedFolders(): void {
    for (const shelf of this.shelves) {
      for (const { stale, reading, location } of shelf.slots.values()) {
        const suspect = stale && reading && location.isFolder;
        if (suspect && new Snapshot(this.files).list(location.path).length === 0)
          this.invalidate(location.path);
      }
    }
  }

  private relist(shelf: Shelf): void {
    const snapshot = new Snapshot(this.files);
    const earlier = shelf.slots;
    shelf.stale = false;
    shelf.slots = new Map();
    for (const entry of snapshot.list(shelf.path)) {
      const location = locate(shelf, entry);
      if (entry.name.startsWith('.') || this.isExcluded(location.path)) continue;
      const kept = earlier.get(entry.name);
      if (kept?.location.isFolder === entry.isFolder) earlier.delete(entry.name);
      shelf.slots.set(
        entry.name,
        kept && !earlier.has(entry.name) ? kept : { location, reader: shelf.reader, stale: true },
      );
    }
    for (const gone of earlier.values()) this.dependents.delete(gone);
    shelf.problems = snapshot.problems;
  }

  private reread(slot: Slot): void {
    const snapshot = new Snapshot(this.files);
    const items = readUnit(snapshot, slot.reader, slot.location);
    const dependencies = snapshot.touched.filter((path) => !isWithin(path, slot.location.path));
    slot.stale = false;
    const fileCount = snapshot.listedCount - snapshot.listedOutside(slot.location.path);
    slot.reading = { items, dependencies, fileCount };
    if (dependencies.length > 0) this.dependents.add(slot);
    else this.dependents.delete(slot);
  }
}

function unitName(shelf: Shelf, path: string): string {
  return path.slice(shelf.path.length + 1).split('/', 1)[0] ?? '';
}

function locate({ root, path }: Shelf, { name, isFolder }: FolderEntry): UnitLocation {
  return { root, path: joinPath(path, name), name, isFolder };
}

/** Reads a unit, and gives each problem of the files it read to the items that those files belong to. */
function readUnit(snapshot: Snapshot, reader: UnitReader, location: UnitLocation): Item[] {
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
}
