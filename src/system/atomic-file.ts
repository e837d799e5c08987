import { closeSync, fchmodSync, fchownSync, fsyncSync, openSync, readFileSync } from 'node:fs';
import { renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { sha256 } from '../text/digest';
import { unless } from './errors';
import { whileHeld } from './held';

/** Beside its target, because a rename cannot cross file systems. Short, because the target's name may not be. */
function temporaryPath(target: string): string {
  return join(dirname(target), `.${sha256(basename(target)).slice(0, 12)}.stablehand-tmp`);
}

export function readIfPresent(path: string): Buffer | null {
  return unless(['ENOENT', 'ENOTDIR'], () => readFileSync(path)) ?? null;
}

/** Replaces a file in one step, keeping its mode and owner; null removes it. */
export function replaceFile(target: string, content: Buffer | string | null): void {
  try {
    stage(target, content);
    putInPlace(target, content);
  } finally {
    unstage(target);
  }
}

/** The half of `replaceFile` that needs room on the disk, and changes nothing yet. */
export function stage(target: string, content: Buffer | string | null): void {
  unstage(target);
  if (content !== null) writeLike(target, temporaryPath(target), content);
}

/** The other half. `check` runs at the last moment, and may throw to call it off. */
export function putInPlace(target: string, content: Buffer | string | null, check?: () => void): void {
  whileHeld(() => {
    check?.();
    if (content === null) rmSync(target, { force: true });
    else renameSync(temporaryPath(target), target);
  });
}

export function unstage(target: string): void {
  removeEntry(temporaryPath(target));
}

/** Whatever is there, since a clone may have put a folder where we keep a file. */
export function removeEntry(path: string): void {
  whileHeld(() => {
    rmSync(path, { force: true, recursive: true });
  });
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
