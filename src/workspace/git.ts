import type { Buffer } from 'node:buffer';

export interface ChangedFile {
  readonly path: string;
  readonly change: 'new' | 'modified' | 'deleted';
  readonly staged: boolean;
}

export interface Commit {
  /** Abbreviated. */
  readonly id: string;
  readonly subject: string;
}

/** What keeps git from committing chosen files. */
export type GitObstacle =
  'no-git' | 'no-repository' | 'merge' | 'rebase' | 'cherry-pick' | 'revert' | 'conflict';

/** Git in one project. Paths are relative to the project folder. Failures throw with git's own words. */
export interface Git {
  /** Changed, new and deleted files; undefined outside a repository, or without git. */
  changedFiles(): Promise<string[] | undefined>;
  /** The same files, with what happened to each. */
  changes(): Promise<ChangedFile[] | undefined>;
  obstacle(): Promise<GitObstacle | undefined>;
  /** Undefined on a detached head. */
  branch(): Promise<string | undefined>;
  /** Newest first, without merges. */
  recentCommits(): Promise<Commit[]>;
  /** A file's staged content, then its committed ones, newest first and across renames. None without git. */
  earlierContents(path: string): AsyncIterable<Buffer>;
  /** Commits exactly these files. Whatever else is staged stays staged. */
  commit(paths: readonly string[], message: string): Promise<void>;
}
