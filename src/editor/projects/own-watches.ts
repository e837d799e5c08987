import { readdirSync, watch, type FSWatcher } from 'node:fs';
import { join } from 'node:path';
import { errorCode } from '../../system/errors';
import { pathInside } from '../../system/paths';

/** Deep enough for `ROOT/review-notes/features/UNIT`. */
const DEPTH = 3;
const MOST_WATCHERS = 2000;

/**
 * On Linux the editor's watcher has blind spots: the folders that were in a new folder by the time it looked
 * (`mkdir -p features/UNIT`), and whatever happens while it starts. New folders and open work are watched here too.
 */
export class OwnWatches {
  private readonly watchers = new Map<string, FSWatcher>();

  constructor(private readonly onEvent: (path: string, cameOrWent: boolean) => void) {}

  /** Does nothing for a file. */
  add(path: string, depth = DEPTH): void {
    if (process.platform !== 'linux' || this.watchers.size >= MOST_WATCHERS) return;
    try {
      const below = readdirSync(path, { withFileTypes: true });
      // A folder of this name may have been here before, and its watcher is dead.
      this.watchers.get(path)?.close();
      const watcher = watch(path, (event, name) => {
        if (name !== null) this.onEvent(join(path, name), event === 'rename');
      });
      this.watchers.set(path, watcher);
      watcher.on('error', () => {
        this.remove(path);
      });
      for (const entry of below)
        if (entry.isDirectory() && depth > 0) this.add(join(path, entry.name), depth - 1);
    } catch (error) {
      // A file, a folder that is gone again, or the system's own limit on watchers.
      if (errorCode(error) === undefined) throw error;
    }
  }

  ensure(path: string, depth: number): void {
    if (!this.watchers.has(path)) this.add(path, depth);
  }

  remove(path: string): void {
    if (!this.watchers.has(path)) return;
    for (const [folder, watcher] of this.watchers) {
      if (pathInside(path, folder) === undefined) continue;
      watcher.close();
      this.watchers.delete(folder);
    }
  }

  dispose(): void {
    for (const watcher of this.watchers.values()) watcher.close();
    this.watchers.clear();
  }
}
