import { accessSync, constants, existsSync, lstatSync, mkdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { t } from '@vscode/l10n';
import { FileError, parentPath } from '../workspace/files';
import { isMove, movesOf, type FileChange, type Move } from '../workspace/plan';
import type { UndoRecord } from '../workspace/undo';
import { StaleError, type LockedWriter, type WriteOptions, type Writer } from '../workspace/writer';
import { putInPlace, readIfPresent, removeEntry, stage } from './atomic-file';
import { confine } from './confine';
import { dispensable, explainError, unless } from './errors';
import { History } from './history';
import { Journal, removeEmptyFolders } from './journal';
import { acquireLock } from './lock';
import { canMove, moveEntry } from './move-entry';
import { Revisions } from './revisions';
import { stageMoves } from './stage-moves';

export const SCRATCH_FOLDER = '.stablehand';

/** The one writer behind every surface. */
export class NodeWriter implements Writer {
  private readonly journal: Journal;
  private readonly history: History;
  private readonly revisions: Revisions;

  /** With `mayRunGit`, git's index follows each move. */
  constructor(
    private readonly project: string,
    private readonly mayRunGit: () => boolean = () => false,
  ) {
    this.journal = new Journal(project, join(project, SCRATCH_FOLDER));
    this.revisions = new Revisions(project, SCRATCH_FOLDER);
    this.history = new History(join(project, SCRATCH_FOLDER));
  }

  async withLock<T>(work: (writer: LockedWriter) => Promise<T>): Promise<T> {
    let release: (() => void) | undefined;
    try {
      release = await acquireLock(this.prepareScratch());
      if (this.journal.isOpen) this.journal.rollBack();
      return await work({
        write: (changes, options) => this.write(changes, options),
        keep: (body) => {
          this.revisions.keep(body);
        },
        // The files are written by now. A disk too full for the history must not report otherwise.
        remember: (record) =>
          dispensable(() => {
            this.history.push(record);
          }),
        forgetLast: () =>
          dispensable(() => {
            this.history.pop();
          }),
      });
    } catch (error) {
      throw explainError(error, SCRATCH_FOLDER);
    } finally {
      if (release) dispensable(release);
    }
  }

  async recover(): Promise<void> {
    if (this.journal.isOpen) await this.withLock(() => Promise.resolve());
  }

  lastAction(): UndoRecord | undefined {
    return this.history.records.at(-1);
  }

  keptText(revision: string): string | undefined {
    return this.revisions.find(revision);
  }

  private prepareScratch(): string {
    const scratch = join(this.project, SCRATCH_FOLDER);
    // Through a link, the .gitignore below would hide some other folder from git.
    if (lstatSync(scratch, { throwIfNoEntry: false })?.isDirectory() === false)
      throw new FileError(SCRATCH_FOLDER, t('it is a file or a link, and must be a folder. Remove it.'));
    unless(['EEXIST'], () => {
      mkdirSync(scratch);
    });
    const ignore = join(scratch, '.gitignore');
    // A kill or a full disk may have left it empty.
    if (lstatSync(ignore, { throwIfNoEntry: false })?.size === 0) removeEntry(ignore);
    unless(['EEXIST'], () => {
      writeFileSync(ignore, '*\n', { flag: 'wx' });
    });
    return scratch;
  }

  private async write(changes: readonly FileChange[], { alongside, prune }: WriteOptions): Promise<string[]> {
    const written = changes.filter((change) => !isMove(change));
    const moves = movesOf(changes);
    const targets = new Set<string>();
    for (const change of written) {
      this.atTarget(change, (target) => {
        verifyWritable(target, change);
        if (targets.has(target))
          throw new FileError(change.path, t('it is a link to another file of this change.'));
        targets.add(target);
      });
    }
    for (const move of moves) this.ifFree(move);
    const createdFolders = this.missingFolders(changes);

    this.journal.open(changes, createdFolders);
    try {
      // All are on the disk before any takes its place, since a full disk has no room to put one back either.
      for (const change of written) this.atTarget(change, stageChange);
      for (const change of written) this.atTarget(change, commitChange);
      for (const move of moves) this.ifFree(move, moveEntry);
      await alongside();
      this.journal.close();
    } catch (error) {
      // If this fails too, the journal stays for the next start.
      dispensable(() => {
        this.journal.rollBack();
      });
      throw error;
    }
    removeEmptyFolders(this.project, [...prune, ...new Set(moves.flatMap(({ from }) => foldersAbove(from)))]);
    if (moves.length > 0 && this.mayRunGit()) await stageMoves(this.project, moves);
    return createdFolders;
  }

  private atTarget(change: FileChange, work: (target: string, change: FileChange) => void): void {
    try {
      work(confine(this.project, change.path), change);
    } catch (error) {
      throw explainError(error, change.path);
    }
  }

  private ifFree(move: Move, work?: (project: string, move: Move) => void): void {
    try {
      if (!canMove(this.project, move))
        throw new FileError(move.to, t('it exists already, or {0} is gone.', move.from));
      work?.(this.project, move);
    } catch (error) {
      throw explainError(error, move.to);
    }
  }

  private missingFolders(changes: readonly FileChange[]): string[] {
    const folders = new Set(changes.flatMap(({ path }) => foldersAbove(path)));
    return [...folders].filter((folder) => !existsSync(join(this.project, folder)));
  }
}

function foldersAbove(path: string): string[] {
  const folder = parentPath(path);
  return folder === '' ? [] : [folder, ...foldersAbove(folder)];
}

function verifyWritable(target: string, change: FileChange): void {
  verifyUnchanged(target, change);
  if (change.before === null) return;
  // A rename would replace a read-only file without asking, and root may write to anything.
  if ((statSync(target).mode & 0o222) === 0) throw new FileError(change.path, t('it is read-only.'));
  accessSync(target, constants.W_OK);
}

function verifyUnchanged(target: string, { path, before }: FileChange): void {
  const current = readIfPresent(target);
  if (current && before ? !current.equals(before) : current !== before) throw new StaleError(path);
}

function stageChange(target: string, { before, after }: FileChange): void {
  // A folder that was deleted or renamed meanwhile must not come back.
  if (before === null) mkdirSync(dirname(target), { recursive: true });
  stage(target, after);
}

function commitChange(target: string, change: FileChange): void {
  putInPlace(target, change.after, () => {
    verifyUnchanged(target, change);
  });
}
