import { lstatSync, mkdirSync, realpathSync, renameSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { Move } from '../workspace/plan';
import { confine } from './confine';
import { whileHeld } from './held';
import { isPath, listOf, shaped } from './stored-json';

const isMoveList = listOf(shaped<Move>({ from: isPath, to: isPath }));

/** The stored form. A record of an action without moves has none. */
export function areMoves(value: unknown): value is readonly Move[] | undefined {
  return value === undefined || isMoveList(value);
}

/** True if there is something to move, and nothing that it would replace. */
export function canMove(project: string, { from, to }: Move): boolean {
  const exists = (path: string): boolean =>
    lstatSync(entryAt(project, path), { throwIfNoEntry: false }) !== undefined;
  return exists(from) && !exists(to);
}

/** One rename, whatever a folder holds: after a kill, all of it is in one place or the other. */
export function moveEntry(project: string, { from, to }: Move): void {
  const target = entryAt(project, to);
  mkdirSync(dirname(target), { recursive: true });
  whileHeld(() => {
    renameSync(entryAt(project, from), target);
  });
}

/** Like `confine`, but a link stands for itself, not for what it leads to. */
function entryAt(project: string, path: string): string {
  const real = confine(project, path);
  const top = realpathSync.native(project);
  const written = resolve(top, path);
  if (!lstatSync(written, { throwIfNoEntry: false })?.isSymbolicLink()) return real;
  const folder = dirname(written);
  return join(folder === top ? top : confine(project, folder), basename(written));
}
