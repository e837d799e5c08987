// Questions about a path that someone typed, which may lead nowhere.
import { realpathSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { OUT_OF_REACH, unless } from './errors';

export function kindAt(path: string): 'folder' | 'file' | undefined {
  return unless(OUT_OF_REACH, () => (statSync(path).isDirectory() ? 'folder' : 'file'));
}

export function isFolder(path: string): boolean {
  return kindAt(path) === 'folder';
}

/** Follows the links in as much of the path as exists. */
export function realPath(path: string): string {
  const real = unless(OUT_OF_REACH, () => realpathSync(path));
  return real ?? (dirname(path) === path ? path : join(realPath(dirname(path)), basename(path)));
}
