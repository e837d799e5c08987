import { closeSync, fchmodSync, fchownSync, fsyncSync, openSync, readFileSync } from 'node:fs';
import { renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { unless } from './errors';

/** Beside its target, because a rename cannot cross file systems. The lock keeps the name unique. */
export function temporaryPath(target: string): string {
  return join(dirname(target), `.${basename(target).slice(0, 60)}.stablehand-tmp`);
}

export function readIfPresent(path: string): Buffer | null {
  return unless(['ENOENT', 'ENOTDIR'], () => readFileSync(path)) ?? null;
}

/**
 * Replaces a file in one step, keeping its mode and owner; null removes it.
 * `beforeRename` runs at the last moment, and may throw to call it off.
 */
export function replaceFile(
  target: string,
  content: Buffer | string | null,
  beforeRename?: () => void,
): void {
  const temporary = temporaryPath(target);
  try {
    rmSync(temporary, { force: true, recursive: true });
    if (content !== null) writeLike(target, temporary, content);
    beforeRename?.();
    if (content === null) rmSync(target, { force: true });
    else renameSync(temporary, target);
  } finally {
    rmSync(temporary, { force: true });
  }
}

function writeLike(model: string, path: string, content: Buffer | string): void {
  const stats = statSync(model, { throwIfNoEntry: false });
  const descriptor = openSync(path, 'wx');
  try {
    if (stats) {
      // Only root may give a file away, and some file systems keep neither owner nor mode.
      const unsupported = ['EPERM', 'EINVAL', 'ENOTSUP', 'ENOSYS'];
      unless(unsupported, () => {
        fchownSync(descriptor, stats.uid, stats.gid);
      });
      unless(unsupported, () => {
        fchmodSync(descriptor, stats.mode);
      });
    }
    writeFileSync(descriptor, content);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
