import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { messageOf } from '../../text/error-message';
import { refuse, type Refusal } from '../../workspace/plan';
import type { Branch, PullRequestAnswer, Repository, RepositoryState } from '../../workspace/repository';
import { obstacleMessage } from '../commit-scope';

const WORK_BRANCH = /^(?:feat|fix|chore)\//;

export interface GitHealth extends RepositoryState {
  readonly kind: 'git';
  readonly pullRequest: PullRequestAnswer;
  /** Work branches that origin's default branch contains. A squash merge does not show. */
  readonly orphans: readonly Branch[];
  /** The current branch is not the default one, and has no open pull request. */
  readonly leftover: boolean | 'unknown';
}

export interface NoGit {
  readonly kind: 'no-git' | 'no-repository' | 'restricted' | 'failed';
  readonly message: string;
}

export type AskPullRequest = (branch: string) => PullRequestAnswer | Promise<PullRequestAnswer>;

/** There is no repository in Restricted Mode. `ask` lets a host answer for `gh` from memory. */
export async function readGit(
  repository: Repository | undefined,
  ask?: AskPullRequest,
): Promise<GitHealth | NoGit> {
  if (!repository)
    return {
      kind: 'restricted',
      message: t('Git does not run in Restricted Mode. Trust this folder first.'),
    };
  try {
    const state = await repository.state();
    if (typeof state === 'string') return { kind: state, message: obstacleMessage(state) };
    const { branch, head, origin } = state;
    const pullRequest =
      branch === undefined || head === undefined
        ? 'none'
        : await (ask ? ask(branch) : repository.openPullRequest(branch));
    const mayBeLeftover =
      origin &&
      head !== undefined &&
      branch !== undefined &&
      ![origin.defaultBranch, 'master'].includes(branch);
    return {
      ...state,
      kind: 'git',
      pullRequest,
      orphans:
        origin?.merged?.filter(({ name }) => WORK_BRANCH.test(name) && name !== origin.defaultBranch) ?? [],
      leftover: !mayBeLeftover ? false : pullRequest === 'unknown' ? 'unknown' : pullRequest === 'none',
    };
  } catch (error) {
    return { kind: 'failed', message: gitFailure(error) };
  }
}

export function isOnDefault({ branch, origin }: RepositoryState): boolean {
  return branch !== undefined && ['main', 'master', origin?.defaultBranch].includes(branch);
}

/** Undefined when it is done. */
export async function fetchOrigin(
  repository: Repository | undefined,
  cancel?: AbortSignal,
): Promise<Refusal | undefined> {
  const git = await readGit(repository, () => 'unknown');
  if (git.kind !== 'git') return refuse(git.message);
  if (!git.origin) return refuse(noOriginMessage());
  return repository?.fetch(cancel).then(
    () => undefined,
    (error: unknown) => refuse(cancel?.aborted ? t('The fetch was cancelled.') : gitFailure(error)),
  );
}

export function noOriginMessage(): string {
  return t('This repository has no remote called origin.');
}

export function gitFailure(error: unknown): string {
  return t('Git failed: {0}', oneLine(messageOf(error)));
}
