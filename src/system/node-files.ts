import {
  closeSync,
  constants,
  fstatSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  statSync,
} from 'node:fs';
import { homedir } from 'node:os';
import { t } from '@vscode/l10n';
import { FileError, MAX_FILE_BYTES, type Files, type FolderEntry } from '../workspace/files';
import { Boundary } from './boundary';
import { explainError, isAbsent } from './errors';

/** Without O_NONBLOCK, opening a named pipe would wait for ever. Windows has neither. */
const READ_FLAGS =
  process.platform === 'win32' ? constants.O_RDONLY : constants.O_RDONLY | constants.O_NONBLOCK;
const scratch = Buffer.allocUnsafeSlow(128 * 1024);

/** Synchronous, because for many small files that is several times faster than the thread pool. */
export class NodeFiles implements Files {
  private readonly boundary: Boundary | undefined;

  /** The links in the home folder are the user's own. Elsewhere they are followed only within the folder. */
  constructor(
    private readonly folder: string,
    links: 'inside' | 'anywhere' = folder === homedir() ? 'anywhere' : 'inside',
  ) {
    this.boundary = links === 'inside' ? new Boundary(folder) : undefined;
  }

  list(folder: string): FolderEntry[] {
    const absolute = `${this.folder}/${folder}`;
    try {
      this.boundary?.check(folder);
      const entries = readdirSync(absolute, { withFileTypes: true })
        .map((entry) => {
          const isLink = entry.isSymbolicLink();
          const isFolder = isLink ? leadsToFolder(`${absolute}/${entry.name}`) : entry.isDirectory();
          return { name: entry.name, isFolder, isLink };
        })
        .sort((a, b) => (a.name < b.name ? -1 : 1));
      this.boundary?.noteListing(folder, entries);
      return entries;
    } catch (error) {
      if (isAbsent(error)) return [];
      throw explainError(error, folder);
    }
  }

  read(path: string): Buffer | undefined {
    let descriptor: number | undefined;
    try {
      this.boundary?.check(path);
      descriptor = openSync(`${this.folder}/${path}`, READ_FLAGS);
      // Nearly every file fits, and then one call does: no size to ask for.
      const length = readSync(descriptor, scratch, 0, scratch.length, 0);
      if (length < scratch.length) {
        const bytes = Buffer.allocUnsafe(length);
        scratch.copy(bytes, 0, 0, length);
        return bytes;
      }

      const stats = fstatSync(descriptor);
      if (!stats.isFile()) throw new FileError(path, t('it is not an ordinary file.'));
      if (stats.size > MAX_FILE_BYTES)
        throw new FileError(path, t('it is over the limit of 8 MiB.'), 'file-too-large');
      return readFileSync(descriptor);
    } catch (error) {
      if (isAbsent(error)) return undefined;
      throw explainError(error, path);
    } finally {
      if (descriptor !== undefined) closeSync(descriptor);
    }
  }
}

function leadsToFolder(link: string): boolean {
  try {
    return statSync(link).isDirectory();
  } catch {
    // A broken or looping link is listed as a file; reading it then names the cause.
    return false;
  }
}
