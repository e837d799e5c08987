import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { commitMessage } from '../../../guidance/commit-message';
import { commitScope, obstacleMessage } from '../../../guidance/commit-scope';
import {
  commitRequests,
  type CommitContract,
  type CommitOutcome,
  type CommitState,
} from '../../../pages/commit';
import type { Input } from '../../../pages/protocol';
import { NodeGit } from '../../../system/node-git';
import { messageOf } from '../../../text/error-message';
import type { Git } from '../../../workspace/git';
import { refuse, type Refusal } from '../../../workspace/plan';
import type { Target } from '../../projects/open-project';
import type { Page, PageContext } from '../page';
import { slugIn, withTarget } from '../subject';

/** Its option `written` has the files that the closing wrote, one a line. */
export const commitPage: Page<CommitContract> = {
  name: 'commit',
  requests: commitRequests,
  title: (context) => t('Commit {0}', slugIn(context)),
  state: (context) =>
    withTarget(context, (target) => commitState(target, context.options.written?.split('\n'))),
  handlers: { commit, refresh: () => undefined },
};

async function commitState(
  { project, item }: Target,
  written: readonly string[] | undefined,
): Promise<CommitState> {
  const { name, title } = item;
  const git = new NodeGit(project.folder);
  const obstacle = await obstacleTo(git);
  if (obstacle !== undefined) return { name, title, obstacle };
  const [changed = [], recent, branch] = await Promise.all([
    git.changes(),
    git.recentCommits(),
    git.branch(),
  ]);
  const scope = commitScope(project.snapshot(), item, changed, written);
  const unsaved = [...project.editorBuffers.unsaved.keys()];
  return { name, title, changes: { ...scope, branch, message: commitMessage(item, recent), unsaved } };
}

async function commit(
  { project }: PageContext,
  { files, message }: Input<CommitContract, 'commit'>,
): Promise<CommitOutcome | Refusal> {
  if (files.length === 0) return refuse(t('Tick at least one file.'));
  if (message.trim() === '') return refuse(t('A commit needs a message.'));
  const git = new NodeGit(project.folder);
  const obstacle = await obstacleTo(git);
  if (obstacle !== undefined) return refuse(obstacle);
  const changed = new Set(await git.changedFiles());
  const stale = files.find((path) => !changed.has(path));
  if (stale !== undefined) return refuse(t('{0} has no change any more. Look at the files again.', stale));
  try {
    await git.commit(files, message);
  } catch (error) {
    return { is: 'failed', output: messageOf(error).trimEnd() };
  }
  return { is: 'committed', commit: (await git.recentCommits())[0] };
}

async function obstacleTo(git: Git): Promise<string | undefined> {
  if (!vscode.workspace.isTrusted)
    return t(
      "Git stays off in Restricted Mode, since a repository's own settings can make it run programs. Trust this folder to commit.",
    );
  const obstacle = await git.obstacle();
  return obstacle && obstacleMessage(obstacle);
}
