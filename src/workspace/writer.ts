import type { FileChange } from './plan';
import type { UndoRecord } from './undo';

/** Thrown when a file does not hold what a change expected. Nothing was written. */
export class StaleError extends Error {
  constructor(readonly path: string) {
    super(`${path} changed`);
  }
}

export interface WriteOptions {
  /** Runs once the files are in place. If it throws, they are put back. */
  readonly alongside: () => Promise<void>;
  /** Folders to remove afterwards, if they are empty. */
  readonly prune: readonly string[];
}

/** What may be done while the project's lock is held. */
export interface LockedWriter {
  /** Changes all the files or none, and gives the folders it had to create. Throws `StaleError` or `FileError`. */
  write(changes: readonly FileChange[], options: WriteOptions): Promise<string[]>;
  keep(body: NonNullable<FileChange['keeps']>): void;
  remember(record: UndoRecord): void;
  forgetLast(): void;
}

export interface Writer {
  /** Waits for other Stablehand processes, and first rolls back a plan that a kill left half applied. */
  withLock<T>(work: (writer: LockedWriter) => Promise<T>): Promise<T>;
  /** Does only that rolling back, and nothing at all in a project that needs none. */
  recover(): Promise<void>;
  lastAction(): UndoRecord | undefined;
  /** The body with this revision, if a plan has kept it. */
  keptText(revision: string): string | undefined;
}

/** An editor's files with unsaved edits. */
export interface Buffers {
  /** Undefined for a file without unsaved edits. */
  textOf(path: string): string | undefined;
  /** Changes the buffers together and leaves them unsaved. Throws `StaleError`. */
  edit(changes: readonly FileChange[]): Promise<void>;
}
