// Makes the real file system fail, or lets a test act, between any two of its calls.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { editFile, moveFile, planOf, createFile, type Action } from '../../../src/workspace/plan';
import { insertAt } from '../../../src/text/edits';

const CHANGING = ['mkdirSync', 'openSync', 'writeFileSync', 'renameSync', 'rmSync', 'rmdirSync'] as const;

export type Interference = (call: (typeof CHANGING)[number], args: readonly unknown[]) => void;

export const BEFORE = { 'a.md': 'a', 'unit/b.md': 'b', 'old/c.md': 'c' };
export const AFTER = { 'a.md': '+a', 'unit/b.md': '+b', 'new/c.md': 'c', 'x/y/d.md': 'd' };

/** Edits two files, creates one and moves one. */
export const everyKindOfChange: Action = (snapshot) =>
  planOf({ title: 'Change' }, [
    ...['a.md', 'unit/b.md'].map((path) => editFile(snapshot.source(path), [insertAt(0, '+')], 'edit')),
    createFile(snapshot, 'x/y/d.md', 'd', 'create'),
    moveFile(snapshot, 'old/c.md', 'new/c.md'),
  ]);

/** Runs `interfere` before each call that changes the disk, until `work` ends. */
export async function interfering<T>(interfere: Interference, work: () => Promise<T>): Promise<T> {
  const originals = Object.fromEntries(CHANGING.map((call) => [call, fs[call]]));
  // Node keeps some of these functions for itself, so they outlive `work`.
  let isActive = true;
  for (const call of CHANGING) {
    const original = fs[call];
    Reflect.set(fs, call, (...args: unknown[]): unknown => {
      if (!isActive || (call === 'openSync' && args[1] !== 'wx')) return Reflect.apply(original, fs, args);
      isActive = false;
      try {
        interfere(call, args);
        return Reflect.apply(original, fs, args);
      } finally {
        isActive = true;
      }
    });
  }
  syncBuiltinESMExports();
  try {
    return await work();
  } finally {
    isActive = false;
    Object.assign(fs, originals);
    syncBuiltinESMExports();
  }
}

export function systemError(code: string, syscall: string): Error {
  return Object.assign(new Error(code), { code, syscall });
}
