import { cpSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { cleanUpAtExit } from './cleanup';
import { examplesFolder } from './paths';

export interface TemporaryFolder {
  readonly path: string;
  /** Optional: the folder is also removed when the process ends. */
  readonly remove: () => void;
}

export function removeFolder(path: string): void {
  rmSync(path, { recursive: true, force: true, maxRetries: 5 });
}

/** The path is a real one, because the editor reports those and macOS reaches its temporary folder by a link. */
export function makeScratchFolder(purpose: string): string {
  return realpathSync(mkdtempSync(join(tmpdir(), `stablehand-${purpose}-`)));
}

export function temporaryFolder(purpose: string): TemporaryFolder {
  const path = makeScratchFolder(purpose);
  const remove = cleanUpAtExit(() => {
    removeFolder(path);
  });
  return { path, remove };
}

export function copyExampleInto(parent: string): string {
  const path = join(parent, 'shelf');
  cpSync(examplesFolder, path, { recursive: true });
  return path;
}

export function temporaryExample(): TemporaryFolder {
  const { path, remove } = temporaryFolder('example');
  return { path: copyExampleInto(path), remove };
}
