import { randomUUID } from 'node:crypto';
import { constants } from 'node:fs';
import { access, mkdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { LOCATION_FILE } from './installed';
import { binIn, launcherIn, posixScript, START_FILE, windowsScript } from './scripts';

export interface LauncherPlaces {
  /** The extension's global storage, which stays where it is across updates. */
  readonly storage: string;
  readonly extension: string;
  /** The editor's own executable. */
  readonly runtime: string;
}

/** Writes what differs, and gives the launcher's path. */
export async function writeLauncher({ storage, extension, runtime }: LauncherPlaces): Promise<string> {
  const start = join(storage, START_FILE);
  await mkdir(binIn(storage), { recursive: true });
  await keep(join(storage, LOCATION_FILE), extension);
  await keep(start, await readFile(join(extension, 'dist', START_FILE), 'utf8'));
  // Last, so that a command that exists also works.
  await keep(join(binIn(storage), 'stablehand'), posixScript(runtime, start));
  if (process.platform === 'win32') await keep(launcherIn(storage), windowsScript(runtime, process.env));
  return launcherIn(storage);
}

/** By renaming, since another window may be writing the same file, and a shell may be running it. */
async function keep(path: string, text: string): Promise<void> {
  const present = await access(path, constants.X_OK)
    .then(() => readFile(path, 'utf8'))
    .catch(() => undefined);
  if (present === text) return;
  const temporary = `${path}.${randomUUID()}`;
  try {
    await writeFile(temporary, text, { mode: 0o755 });
    await rename(temporary, path);
  } finally {
    await rm(temporary, { force: true });
  }
}
