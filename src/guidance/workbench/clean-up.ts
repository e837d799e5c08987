// Clean Up: back to the default branch, and away with the branches that are merged into it.
import { t } from '@vscode/l10n';
import { refuse, type Refusal } from '../../workspace/plan';
import type { Branch, Repository } from '../../workspace/repository';
import { obstacleMessage } from '../commit-scope';
import { gitFailure, noOriginMessage, readGit, type GitHealth, type NoGit } from './git-health';

export interface KeptBranch {
  readonly name: string;
  readonly reason: string;
}

/** What would be done, or what was. */
export interface CleanUp {
  readonly kind: 'clean-up';
  readonly from: string | undefined;
  readonly switchTo: string | undefined;
  /** The branch that is pulled. */
  readonly pull: string | undefined;
  readonly deletes: readonly Branch[];
  readonly kept: readonly KeptBranch[];
  /** Why it stopped part of the way. */
  readonly failure?: string;
}

export interface CleanUpOptions {
  readonly pull?: boolean;
  /** Does not leave the current branch. */
  readonly stay?: boolean;
}

export function planCleanUp(git: GitHealth | NoGit, options: CleanUpOptions = {}): CleanUp | Refusal {
  if (git.kind !== 'git') return refuse(git.message);
  if (git.obstacle === 'conflict') return refuse(obstacleMessage(git.obstacle));
  if (git.obstacle)
    return refuse(t('A {0} is under way. Finish or abort it before cleaning up.', git.obstacle));
  if (git.changes.length > 0)
    return refuse(t('There are uncommitted changes ({0}). Commit or stash them first.', git.changes.length));
  if (!git.origin) return refuse(noOriginMessage());
  if (!git.origin.merged)
    return refuse(t('origin/{0} is not known here. Fetch or push first.', git.origin.defaultBranch));
  return leftBehind(git, options);
}

/** What Clean Up would do once the tree is clean. */
export function leftBehind(git: GitHealth, { pull, stay }: CleanUpOptions = {}): CleanUp {
  const { branch, branches, origin, orphans, leftover } = git;
  const home = origin?.merged && origin.defaultBranch;
  const isMerged = orphans.some(({ name }) => name === branch);
  const isHomeTaken = branches.some(({ name, worktree }) => name === home && worktree !== undefined);
  const leaves = leftover === true || (leftover === 'unknown' && isMerged);
  // A linked worktree exists for its branch.
  const switchTo = leaves && !stay && !isHomeTaken && !git.isLinkedWorktree ? home : undefined;

  // A branch that was only just created looks merged too, so the current one is never deleted.
  const kept = branches.flatMap(({ name, worktree }): KeptBranch[] => {
    const isOrphan = orphans.some((orphan) => orphan.name === name);
    if (name === branch)
      return isOrphan || switchTo !== undefined ? [{ name, reason: t('it is the current branch') }] : [];
    return isOrphan && worktree !== undefined
      ? [{ name, reason: t('the worktree {0} has it', worktree) }]
      : [];
  });
  return {
    kind: 'clean-up',
    from: branch,
    switchTo,
    pull: pull && (switchTo ?? branch) === home ? home : undefined,
    deletes: orphans.filter(({ name }) => !kept.some((each) => each.name === name)),
    kept,
  };
}

export function doesAnything({ switchTo, pull, deletes }: CleanUp): boolean {
  return switchTo !== undefined || pull !== undefined || deletes.length > 0;
}

/** Does what was shown and no more. The repository may have changed meanwhile, so all is checked again. */
export async function cleanUp(repository: Repository, shown: CleanUp): Promise<CleanUp | Refusal> {
  const git = await readGit(repository, () => 'unknown');
  const now = planCleanUp(git);
  if (now.kind === 'refusal') return now;
  const home = git.kind === 'git' ? git.origin?.defaultBranch : undefined;
  if (now.from !== shown.from || home === undefined)
    return refuse(t('The branch changed after this was shown. Look at it again.'));

  let done: CleanUp = { ...shown, switchTo: undefined, pull: undefined, deletes: [] };
  try {
    if (shown.switchTo !== undefined) await repository.switchTo(shown.switchTo);
    done = { ...done, switchTo: shown.switchTo };
    if (shown.pull !== undefined) {
      await repository.fetch();
      await repository.fastForward(shown.pull);
      done = { ...done, pull: shown.pull };
    }
    for (const branch of shown.deletes) {
      done = (await repository.deleteMerged(branch, home))
        ? { ...done, deletes: [...done.deletes, branch] }
        : {
            ...done,
            kept: [...done.kept, { name: branch.name, reason: t('it changed after this was shown') }],
          };
    }
    return done;
  } catch (error) {
    return { ...done, failure: gitFailure(error) };
  }
}

export function previewLines({ switchTo, pull, deletes, kept }: CleanUp): string[] {
  return [
    ...(switchTo === undefined ? [] : [t('Switch to {0}', switchTo)]),
    ...(pull === undefined ? [] : [t('Pull {0}', pull)]),
    ...deletes.map(({ name }) => t('Delete {0}, which is merged', name)),
    ...kept.map(({ name, reason }) => t('Keep {0}: {1}', name, reason)),
  ];
}

/** With each deleted branch's commit, from which `git branch` brings it back. */
export function outcomeLines({ switchTo, pull, deletes, kept }: CleanUp): string[] {
  return [
    ...(switchTo === undefined ? [] : [t('Switched to {0}.', switchTo)]),
    ...(pull === undefined ? [] : [t('Pulled {0}.', pull)]),
    ...deletes.map(({ name, commit }) => t('Deleted {0} (was {1}).', name, commit.slice(0, 7))),
    ...kept.map(({ name, reason }) => t('Kept {0}: {1}.', name, reason)),
  ];
}
