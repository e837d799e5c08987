import type { Buffer } from 'node:buffer';

export interface PathChange {
  readonly path: string;
  /** The path before a rename. */
  readonly from?: string;
  /** Names for `contents`. A new file has no `before`, and a deleted one no `after`. */
  readonly before?: string;
  readonly after?: string;
}

export interface Commit {
  readonly id: string;
  /** When it was committed, in seconds since 1970, and as the committer's YYYY-MM-DD. */
  readonly time: number;
  readonly day: string;
  readonly subject: string;
  readonly changes: readonly PathChange[];
}

export type HistoryObstacle = 'no-git' | 'shallow' | 'untrusted';

/**
 * What git remembers of a project. Each question is one run of git, however many paths it is about. Paths are
 * relative to the project folder, commits come newest first, and failures throw with git's own words.
 */
export interface CodeHistory {
  /** Comes first in each check, and notices new commits. */
  open(): Promise<HistoryObstacle | undefined>;
  /** The files that exist and are not ignored; a nested repository ends in a slash. Undefined without git. */
  files(): Promise<string[] | undefined>;
  /** At least the commits that change these paths, with at least those changes. */
  changesTo(paths: readonly string[], since?: number): Promise<Commit[]>;
  /** Renames and deletions anywhere in the project. Staged ones come first, as a commit without an id. */
  removals(since: number): Promise<Commit[]>;
  /** By a name from a `PathChange` or from `versionName`. One that names no file is left out. */
  contents(names: readonly string[]): Promise<Map<string, Buffer>>;
}

export function versionName(commit: string, path: string): string {
  return `${commit}:./${path}`;
}

/** Lets a host that shares its thread do other work, if it is time to. */
export type Pause = () => Promise<void>;
