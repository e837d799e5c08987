import { lstatSync, rmSync } from 'node:fs';
import { readIfPresent, replaceFile } from './atomic-file';
import { unless } from './errors';

type Check<T> = (value: unknown) => value is T;

/** Undefined when absent or malformed: a scratch file may be cut short, or have come with a clone. */
export function readStored<T>(path: string, check: Check<T>): T | undefined {
  if (!unless(['ENOENT', 'ENOTDIR', 'ELOOP'], () => lstatSync(path).isFile())) return undefined;
  try {
    const value: unknown = JSON.parse(readIfPresent(path)?.toString() ?? 'null');
    return check(value) ? value : undefined;
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

export function writeStored(path: string, value: unknown): void {
  // A clone may have put a folder or a link here.
  if (lstatSync(path, { throwIfNoEntry: false })?.isFile() === false) rmSync(path, { recursive: true });
  replaceFile(path, JSON.stringify(value));
}

export const isText = (value: unknown): value is string => typeof value === 'string';
export const isPath = (value: unknown): value is string => isText(value) && !value.includes('\0');
export const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && Number(value) >= 0;

export function orNull<T>(check: Check<T>): Check<T | null> {
  return (value): value is T | null => value === null || check(value);
}

export function listOf<T>(check: Check<T>): Check<readonly T[]> {
  return (value): value is T[] => Array.isArray(value) && value.every(check);
}

export function shaped<T>(checks: { readonly [Key in keyof T]: Check<T[Key]> }): Check<T> {
  return (value): value is T =>
    typeof value === 'object' &&
    value !== null &&
    Object.entries<Check<unknown>>(checks).every(([key, check]) => check(Reflect.get(value, key)));
}
