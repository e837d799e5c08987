import { existsSync, rmdirSync } from 'node:fs';
import { join } from 'node:path';
import { sha256 } from '../text/digest';
import { FileError } from '../workspace/files';
import { isMove, movesOf, type FileChange, type Move } from '../workspace/plan';
import { readIfPresent, removeEntry, replaceFile, unstage } from './atomic-file';
import { confine } from './confine';
import { dispensable, unless } from './errors';
import { areMoves, canMove, moveEntry } from './move-entry';
import { isPath, isText, listOf, orNull, readStored, shaped, writeStored } from './stored-json';

interface JournalFile {
  readonly path: string;
  /** Base64; null when the file did not exist. */
  readonly before: string | null;
  /** The digest of what the plan writes; null when it removes the file. */
  readonly after: string | null;
}

interface Entry {
  readonly files: readonly JournalFile[];
  readonly createdFolders: readonly string[];
  readonly moves?: readonly Move[];
}

const isEntry = shaped<Entry>({
  files: listOf(shaped<JournalFile>({ path: isPath, before: orNull(isText), after: orNull(isText) })),
  createdFolders: listOf(isPath),
  moves: areMoves,
});

/** Nothing was written at such a path. Failing on it would keep the journal open, and block every later plan. */
const NO_SUCH_FILE = ['ENOENT', 'ENOTDIR', 'EISDIR', 'ELOOP', 'ENAMETOOLONG'];

/** Exists only while a plan is being applied, and holds what is needed to take it back. */
export class Journal {
  private readonly path: string;

  constructor(
    private readonly project: string,
    scratch: string,
  ) {
    this.path = join(scratch, 'journal.json');
  }

  get isOpen(): boolean {
    return existsSync(this.path);
  }

  open(changes: readonly FileChange[], createdFolders: readonly string[]): void {
    const files = changes
      .filter((change) => !isMove(change))
      .map(({ path, before, after }) => ({
        path,
        before: before?.toString('base64') ?? null,
        after: after && sha256(after),
      }));
    writeStored(this.path, { files, createdFolders, moves: movesOf(changes) } satisfies Entry);
  }

  close(): void {
    removeEntry(this.path);
  }

  /** Puts back each file that holds what the plan wrote. What someone else has written since stays. */
  rollBack(): void {
    const entry = readStored(this.path, isEntry);
    // Moves come last in a plan, so they go back first.
    for (const { from, to } of entry?.moves?.toReversed() ?? []) {
      const back = { from: to, to: from };
      whereItCanBe(() => {
        if (canMove(this.project, back)) moveEntry(this.project, back);
      });
    }
    for (const { path, before, after } of entry?.files ?? []) {
      whereItCanBe(() => {
        const target = confine(this.project, path);
        unstage(target);
        const current = readIfPresent(target);
        if ((current && sha256(current)) === after)
          replaceFile(target, before === null ? null : Buffer.from(before, 'base64'));
      });
    }
    removeEmptyFolders(this.project, entry?.createdFolders ?? []);
    this.close();
  }
}

export function removeEmptyFolders(project: string, folders: readonly string[]): void {
  for (const folder of folders.toSorted().reverse()) {
    dispensable(() => {
      rmdirSync(confine(project, folder));
    });
  }
}

/** A journal that came with a clone may name any path. */
function whereItCanBe(work: () => void): void {
  try {
    unless(NO_SUCH_FILE, work);
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
  }
}
