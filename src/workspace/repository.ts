import type { ChangedFile, Commit, GitObstacle } from './git';

export interface Branch {
  readonly name: string;
  /** The full id of its tip. */
  readonly commit: string;
  /** The work tree that has it checked out, which may be this one. */
  readonly worktree: string | undefined;
}

export interface Origin {
  /** What `origin/HEAD` names, else `main`. */
  readonly defaultBranch: string;
  /** The local branches that it contains, as of the last fetch. Undefined if it was never fetched. */
  readonly merged: readonly Branch[] | undefined;
}

/** What git knows without the network. */
export interface RepositoryState {
  /** Undefined on a detached HEAD. */
  readonly branch: string | undefined;
  /** Abbreviated. Undefined before the first commit. */
  readonly head: string | undefined;
  /** Against the branch's upstream, as of the last fetch. */
  readonly ahead: number;
  readonly behind: number;
  /** In the whole work tree, so a path may start with `../`. A rename counts by its destination. */
  readonly changes: readonly ChangedFile[];
  readonly commits: readonly Commit[];
  readonly branches: readonly Branch[];
  readonly origin: Origin | undefined;
  readonly obstacle: GitObstacle | undefined;
  readonly isLinkedWorktree: boolean;
}

export interface PullRequest {
  readonly number: number;
  readonly title: string;
  readonly url: string;
}

export type PullRequestAnswer = PullRequest | 'none' | 'unknown';

/** A project's branches and its origin. Failures throw with git's own words. */
export interface Repository {
  state(): Promise<RepositoryState | 'no-git' | 'no-repository'>;
  /** Never throws. */
  openPullRequest(branch: string): Promise<PullRequestAnswer>;
  /** The files that this branch has changed, committed or not. Undefined where git cannot say. */
  changedByWork(): Promise<readonly string[] | undefined>;
  /** Also forgets the branches that origin has deleted. */
  fetch(cancel?: AbortSignal): Promise<void>;
  switchTo(branch: string): Promise<void>;
  /** Moves the current branch up to origin's branch of this name, and never makes a merge commit. */
  fastForward(branch: string): Promise<void>;
  /** False, and nothing is deleted, unless its tip is still that commit and origin's default branch contains it. */
  deleteMerged(branch: Branch, defaultBranch: string): Promise<boolean>;
}
