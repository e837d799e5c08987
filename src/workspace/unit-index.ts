import { t } from '@vscode/l10n';
import { isWithin, joinPath, parentPath, type Files, type FolderEntry } from './files';
import { errorAt, topOf, type Problem } from './problem';
import { shelfHolding, shelvesOf, unitName, type Shelved } from './shelves';
import { Snapshot } from './snapshot';

export const MAX_ROOT_FILES = 100_000;

/** An entry of a folder such as `features/`: the smallest thing that is read on its own. */
export interface UnitLocation {
  readonly root: string;
  readonly path: string;
  readonly name: string;
  readonly isFolder: boolean;
}

export interface Reader<T> extends Shelved {
  /** A generator may yield undefined, only to let the host pause. */
  read(snapshot: Snapshot, location: UnitLocation): Iterable<T | undefined>;
}

interface Reading<T> {
  readonly values: readonly T[];
  readonly fileCount: number;
  /** What it read outside its own path. */
  readonly dependencies: readonly string[];
}

interface Slot<T> {
  readonly location: UnitLocation;
  readonly reader: Reader<T>;
  reading?: Reading<T>;
  stale: boolean;
}

/** One of a root's folders, with its units by name. */
interface Shelf<T> {
  readonly root: string;
  readonly path: string;
  readonly reader: Reader<T>;
  slots: Map<string, Slot<T>>;
  problems: Problem[];
  stale: boolean;
}

/** What readers make of a project's units, kept in memory and read again one unit at a time. */
export class UnitIndex<T> {
  private readonly shelves: Shelf<T>[];
  private readonly dependents = new Set<Slot<T>>();
  private limitProblems: Problem[] = [];

  constructor(
    private readonly files: Files,
    readonly roots: readonly string[],
    readers: readonly Reader<T>[],
    private readonly isExcluded: (path: string) => boolean = () => false,
  ) {
    this.shelves = shelvesOf(roots, readers).map((shelf) => ({
      ...shelf,
      slots: new Map(),
      problems: [],
      stale: true,
    }));
  }

  get values(): T[] {
    // Asked for after every change, and `flatMap` is many times slower.
    const values: T[] = [];
    for (const { slots } of this.shelves) {
      for (const { reading } of slots.values()) for (const value of reading?.values ?? []) values.push(value);
    }
    return values;
  }

  /** Problems of whole folders and roots, which belong to no item. */
  get problems(): Problem[] {
    return [...this.limitProblems, ...this.shelves.flatMap((shelf) => shelf.problems)];
  }

  /** What was read from the unit that holds `path`, or that reads it. */
  valuesAt(path: string): readonly T[] {
    const shelf = shelfHolding(this.shelves, path);
    const values = shelf?.slots.get(unitName(shelf, path))?.reading?.values ?? [];
    if (values.length > 0) return values;
    return (
      [...this.dependents].find((slot) => slot.reading?.dependencies.includes(path))?.reading?.values ?? []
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
    yield* this.noticeRemovedFolders();
    const fileCounts = new Map<string, number>();
    for (const shelf of this.shelves) {
      if (shelf.stale) this.relist(shelf);
      let fileCount = (fileCounts.get(shelf.root) ?? 0) + shelf.slots.size;
      for (const slot of shelf.slots.values()) {
        if (slot.stale && fileCount <= MAX_ROOT_FILES) {
          yield* this.reread(slot);
          yield;
        }
        // A folder has counted as one file so far.
        fileCount += Math.max(0, (slot.reading?.fileCount ?? 0) - 1);
      }
      fileCounts.set(shelf.root, fileCount);
    }
    const message = t(
      'This root holds more than the limit of 100,000 files, so some of its items were not read.',
    );
    this.limitProblems = [...fileCounts]
      .filter(([, count]) => count > MAX_ROOT_FILES)
      .map(([root]) => errorAt(topOf(root), 'root-too-large', message));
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
  private *noticeRemovedFolders(): Generator<void, void> {
    for (const shelf of this.shelves) {
      for (const { stale, reading, location } of shelf.slots.values()) {
        // Nothing shows of a folder that its reader passed over, and it may hold thousands of entries.
        if (!stale || !location.isFolder || !reading || reading.fileCount + reading.values.length === 0)
          continue;
        if (new Snapshot(this.files).list(location.path).length === 0) this.invalidate(location.path);
        yield;
      }
    }
  }

  private relist(shelf: Shelf<T>): void {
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

  private *reread(slot: Slot<T>): Generator<void, void> {
    const snapshot = new Snapshot(this.files);
    const values: T[] = [];
    // First, so that a change during a pause makes it stale again.
    slot.stale = false;
    const reading = slot.reader.read(snapshot, slot.location);
    for (const value of reading) {
      if (value !== undefined) values.push(value);
      // A generator has work left to do.
      if (!Array.isArray(reading)) yield;
    }
    const dependencies = snapshot.touched.filter((path) => !isWithin(path, slot.location.path));
    const fileCount = snapshot.listedCount - snapshot.listedOutside(slot.location.path);
    slot.reading = { values, dependencies, fileCount };
    if (dependencies.length > 0) this.dependents.add(slot);
    else this.dependents.delete(slot);
  }
}

function locate({ root, path }: Shelf<unknown>, { name, isFolder }: FolderEntry): UnitLocation {
  return { root, path: joinPath(path, name), name, isFolder };
}
