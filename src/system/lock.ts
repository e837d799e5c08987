import { lstatSync, mkdirSync, readdirSync, renameSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { t } from '@vscode/l10n';
import { sha256 } from '../text/digest';
import { FileError } from '../workspace/files';
import { errorCode, unless } from './errors';

/** No plan takes this long, so an older lock belongs to a process that is gone, on whatever machine. */
const ABANDONED_AFTER_MS = 30_000;
const GIVE_UP_AFTER_MS = 45_000;
const TAKEN = ['ENOTEMPTY', 'EEXIST', 'EPERM'];

/**
 * Takes the lock in `scratch` and gives the function that releases it.
 *
 * The lock is a folder holding one file named after its owner. It is taken by renaming a folder into
 * place, which fails while an owner's file is there. It is broken by removing that one file by name, so
 * two processes that both find a dead owner cannot remove each other's new lock.
 */
export async function acquireLock(scratch: string): Promise<() => void> {
  const lock = join(scratch, 'lock');
  const owner = `${machine()}.${process.pid}.${crypto.randomUUID()}`;
  if (lstatSync(lock, { throwIfNoEntry: false })?.isDirectory() === false) rmSync(lock, { force: true });

  const deadline = Date.now() + GIVE_UP_AFTER_MS;
  while (!tryLock(scratch, lock, owner)) {
    if (Date.now() > deadline)
      throw new FileError('.stablehand/lock', t('another Stablehand process holds it.'));
    const holders = unless(['ENOENT'], () => readdirSync(lock)) ?? [];
    const abandoned = holders.filter((holder) => isAbandoned(lock, holder));
    if (abandoned.length === holders.length) release(lock, abandoned);
    await delay(2 + Math.random() * 10);
  }
  return () => {
    release(lock, [owner]);
  };
}

function tryLock(scratch: string, lock: string, owner: string): boolean {
  const candidate = join(scratch, `lock.${owner}`);
  mkdirSync(candidate);
  try {
    writeFileSync(join(candidate, owner), '');
    return (
      unless(TAKEN, () => {
        renameSync(candidate, lock);
        return true;
      }) ?? false
    );
  } finally {
    rmSync(candidate, { recursive: true, force: true });
  }
}

function release(lock: string, owners: readonly string[]): void {
  for (const owner of owners) rmSync(join(lock, owner), { recursive: true, force: true });
  unless([...TAKEN, 'ENOENT'], () => {
    rmdirSync(lock);
  });
}

function isAbandoned(lock: string, owner: string): boolean {
  const [, ownerMachine, pid] = /^([\da-f]{12})\.(\d+)\./.exec(owner) ?? [];
  if (pid === undefined) return true;
  const taken = lstatSync(join(lock, owner), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (Math.abs(Date.now() - taken) > ABANDONED_AFTER_MS) return true;
  return ownerMachine === machine() && !isRunning(Number(pid));
}

function isRunning(pid: number): boolean {
  try {
    // Signal 0 only asks whether the process exists.
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

function machine(): string {
  return sha256(hostname()).slice(0, 12);
}
