import { lstatSync, mkdirSync, readdirSync, renameSync, rmdirSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { t } from '@vscode/l10n';
import { sha256 } from '../text/digest';
import { FileError } from '../workspace/files';
import { removeEntry } from './atomic-file';
import { dispensable, errorCode, unless } from './errors';
import { HELD } from './held';

/** No plan takes this long, so an older lock belongs to a process that is gone, on whatever machine. */
const ABANDONED_AFTER_MS = 30_000;
const GIVE_UP_AFTER_MS = 45_000;
const TAKEN = ['ENOTEMPTY', 'EEXIST', ...HELD];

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
  // Windows denies every look at a folder while another process removes it.
  if (dispensable(() => lstatSync(lock))?.isDirectory() === false) removeEntry(lock);

  const deadline = Date.now() + GIVE_UP_AFTER_MS;
  while (!tryLock(scratch, lock, owner)) {
    if (Date.now() > deadline)
      throw new FileError('.stablehand/lock', t('another Stablehand process holds it.'));
    const holders = dispensable(() => readdirSync(lock)) ?? [];
    const abandoned = holders.filter((holder) => isAbandoned(lock, holder));
    if (abandoned.length === holders.length) release(lock, abandoned);
    await delay(2 + Math.random() * 10);
  }
  removeAbandonedCandidates(scratch);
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
    removeEntry(candidate);
  }
}

/** What a kill during `tryLock` left. */
function removeAbandonedCandidates(scratch: string): void {
  dispensable(() => {
    for (const name of readdirSync(scratch)) {
      if (name.startsWith('lock.') && isGone(name.slice('lock.'.length))) removeEntry(join(scratch, name));
    }
  });
}

function release(lock: string, owners: readonly string[]): void {
  for (const owner of owners) removeEntry(join(lock, owner));
  dispensable(() => {
    rmdirSync(lock);
  });
}

function isAbandoned(lock: string, owner: string): boolean {
  const taken = dispensable(() => lstatSync(join(lock, owner)))?.mtimeMs ?? 0;
  return isGone(owner) || Math.abs(Date.now() - taken) > ABANDONED_AFTER_MS;
}

function isGone(owner: string): boolean {
  const [, ownerMachine, pid] = /^([\da-f]{12})\.(\d+)\./.exec(owner) ?? [];
  return pid === undefined || (ownerMachine === machine() && !isRunning(Number(pid)));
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
