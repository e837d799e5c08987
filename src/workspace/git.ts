import type { Buffer } from 'node:buffer';

/** Git in one project. Paths are relative to the project folder. Failures throw with git's own words. */
export interface Git {
  /** Changed, new and deleted files; undefined outside a repository, or without git. */
  changedFiles(): Promise<string[] | undefined>;
  /** A file's staged content, then its committed ones, newest first and across renames. None without git. */
  earlierContents(path: string): AsyncIterable<Buffer>;
  /** Commits exactly these files. Whatever else is staged stays staged. */
  commit(paths: readonly string[], message: string): Promise<void>;
}
