// Finds the extension without the editor's help, for a launcher that was written before an update.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** Beside the launcher's `bin`. It holds the extension's folder as of the last activation. */
export const LOCATION_FILE = 'extension-folder.txt';

const VERSIONED = /^(.+?-)\d+\.\d+\.\d+/;

export function commandLineIn(extension: string): string {
  return join(extension, 'dist', 'cli.js');
}

/** The newest version beside `known` that the editor has not marked for removal; else `known`, if it is there. */
export function installedExtension(known: string): string | undefined {
  const parent = dirname(known);
  const prefix = VERSIONED.exec(basename(known))?.[1];
  const obsolete = orEmpty(() => readFileSync(join(parent, '.obsolete'), 'utf8'), '');
  const versions = orEmpty(() => readdirSync(parent), [])
    .filter((name) => prefix !== undefined && VERSIONED.exec(name)?.[1] === prefix)
    .filter((name) => !obsolete.includes(`"${name}"`))
    .sort((a, b) => b.localeCompare(a, 'en', { numeric: true }));
  return [...versions.map((name) => join(parent, name)), known].find((folder) =>
    existsSync(commandLineIn(folder)),
  );
}

function orEmpty<T>(read: () => T, empty: T): T {
  try {
    return read();
  } catch {
    return empty;
  }
}
