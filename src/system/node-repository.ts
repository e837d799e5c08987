import { posix } from 'node:path';
import type { SimpleGit } from 'simple-git';
import type { ChangedFile } from '../workspace/git';
import type { Branch, Origin, PullRequestAnswer, Repository, RepositoryState } from '../workspace/repository';
import { branchChanges } from './branch-changes';
import { changedFile, openGit } from './git-client';
import { NodeGit } from './node-git';
import { askPullRequest } from './pull-request';

/** A fetch that reports no progress for this long is given up. */
const SILENCE_LIMIT_MS = 30_000;
/** How the user's own git reaches a remote. simple-git would drop these. */
const REMOTE_ACCESS = ['GIT_ASKPASS', 'SSH_ASKPASS', 'GIT_SSH', 'GIT_SSH_COMMAND', 'GIT_SSL_CAINFO'];
const REMOTE = 'refs/remotes/origin/';

export class NodeRepository implements Repository {
  constructor(private readonly project: string) {}

  async state(): Promise<RepositoryState | 'no-git' | 'no-repository'> {
    const basics = new NodeGit(this.project);
    const obstacle = await basics.obstacle();
    if (obstacle === 'no-git' || obstacle === 'no-repository') return obstacle;
    const git = await openGit(this.project);
    const [ref, head, distance, gitFolder, changes, commits, branches, origin] = await Promise.all([
      answer(git, 'symbolic-ref', '--quiet', 'HEAD'),
      answer(git, 'rev-parse', '--verify', '--quiet', '--short', 'HEAD'),
      answer(git, 'rev-list', '--left-right', '--count', 'HEAD...@{upstream}'),
      answer(git, 'rev-parse', '--git-dir'),
      changesOf(git),
      basics.recentCommits(),
      branchesOf(git),
      originOf(git),
    ]);
    const [ahead = 0, behind = 0] = distance?.split('\t').map(Number) ?? [];
    const branch = ref?.replace(/^refs\/heads\//, '');
    const isLinkedWorktree = /\/worktrees\/[^/]+$/.test(gitFolder ?? '');
    return { branch, head, ahead, behind, changes, commits, branches, origin, obstacle, isLinkedWorktree };
  }

  openPullRequest(branch: string): Promise<PullRequestAnswer> {
    return askPullRequest(this.project, branch);
  }

  async changedByWork(): Promise<readonly string[] | undefined> {
    const changed = await branchChanges(this.project);
    return typeof changed === 'string' ? new NodeGit(this.project).changedFiles() : changed.paths;
  }

  async fetch(cancel?: AbortSignal): Promise<void> {
    const git = await openGit(this.project, {
      timeout: { block: SILENCE_LIMIT_MS },
      allowEnvironment: REMOTE_ACCESS,
      abort: cancel,
    });
    await git.raw('fetch', '--prune', '--progress', 'origin');
  }

  async switchTo(branch: string): Promise<void> {
    // Without the flag, git would replace an ignored file that the other branch tracks.
    await (await openGit(this.project)).raw('switch', '--no-overwrite-ignore', '--', branch);
  }

  async fastForward(branch: string): Promise<void> {
    await (await openGit(this.project)).raw('merge', '--ff-only', '--no-overwrite-ignore', REMOTE + branch);
  }

  async deleteMerged({ name, commit }: Branch, defaultBranch: string): Promise<boolean> {
    const git = await openGit(this.project);
    const merged = await branchesOf(git, `--merged=${REMOTE}${defaultBranch}`, `refs/heads/${name}`);
    if (!merged.some((now) => now.name === name && now.commit === commit && now.worktree === undefined))
      return false;
    // Unforced, git would compare with the local default branch, which may be behind origin's.
    await git.raw('branch', '--delete', '--force', '--', name);
    return true;
  }
}

/** For questions to which git says no by failing. */
async function answer(git: SimpleGit, ...command: string[]): Promise<string | undefined> {
  return (await git.raw(...command).catch(() => undefined))?.replace(/\r?\n$/, '');
}

async function changesOf(git: SimpleGit): Promise<ChangedFile[]> {
  const prefix = (await answer(git, 'rev-parse', '--show-prefix')) ?? '';
  const status = ['status', '--porcelain', '-z', '--renames', '--untracked-files=all'];
  const fields = (await git.raw('--no-optional-locks', ...status)).split('\0');
  const files = new Map<string, ChangedFile>();
  for (let index = 0, field; (field = fields[index]); index++) {
    const [code, path] = [field.slice(0, 2), posix.relative(`/${prefix}`, `/${field.slice(3)}`)];
    files.set(path, changedFile(code, path));
    // The old name follows in a field of its own.
    if (/[RC]/.test(code)) index++;
  }
  return [...files.values()];
}

async function branchesOf(git: SimpleGit, ...filter: string[]): Promise<Branch[]> {
  const format = '--format=%(refname:lstrip=2) %(objectname) %(worktreepath)';
  const listing = await git.raw('for-each-ref', format, ...(filter.length > 0 ? filter : ['refs/heads/']));
  return Array.from(listing.matchAll(/^([^ \n]+) (\w+) (.+)?/gm), ([, name = '', commit = '', worktree]) => ({
    name,
    commit,
    worktree,
  }));
}

async function originOf(git: SimpleGit): Promise<Origin | undefined> {
  if (!(await git.raw('remote')).split(/\r?\n/).includes('origin')) return undefined;
  const named = (await answer(git, 'symbolic-ref', '--quiet', `${REMOTE}HEAD`))?.slice(REMOTE.length);
  // A repository that was pushed, and not cloned, has no origin/HEAD.
  for (const defaultBranch of [...(named === undefined ? [] : [named]), 'main', 'master']) {
    if ((await answer(git, 'rev-parse', '--verify', '--quiet', REMOTE + defaultBranch)) === undefined)
      continue;
    return {
      defaultBranch,
      merged: await branchesOf(git, `--merged=${REMOTE}${defaultBranch}`, 'refs/heads/'),
    };
  }
  return { defaultBranch: named ?? 'main', merged: undefined };
}
