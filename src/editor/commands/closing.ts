import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { documentsPrompt, documentsQuestion, proposeCommit } from '../../guidance/closing';
import { NodeGit } from '../../system/node-git';
import type { Git } from '../../workspace/git';
import type { Plan } from '../../workspace/plan';
import { inert, notify, type Offer } from '../messages';
import type { Target } from '../projects/open-project';
import type { Projects } from '../projects/projects';
import { undoOffer } from './undo';

export async function offerClosing(projects: Projects, target: Target, closing: Plan): Promise<void> {
  const { project, item } = target;
  // A repository's own configuration can make git run programs.
  const git = vscode.workspace.isTrusted ? new NodeGit(project.folder) : undefined;
  const undo = undoOffer(projects, project);
  const canCommit = git && (await proposeCommit(git, item, closing).catch(() => undefined));
  const committing: Offer[] = canCommit ? [[t('Commit…'), () => commit(git, target, closing)]] : [];
  notify('info', t('{0} is done.', item.name), ...committing, undo);

  if (item.kind !== 'feature') return;
  notify('info', documentsQuestion(), [
    t('Copy Prompt'),
    () => vscode.env.clipboard.writeText(documentsPrompt(item)),
  ]);
}

async function commit(git: Git, { item }: Target, closing: Plan): Promise<void> {
  const proposal = await proposeCommit(git, item, closing);
  if (!proposal) {
    notify('info', t('Nothing was committed: git shows no change to these files.'));
    return;
  }
  const picks = [...proposal.own, ...proposal.others].map((path) => ({
    path,
    label: inert(path),
    picked: proposal.own.includes(path),
  }));
  const title = inert(t('Commit {0}', item.name));
  const ticked = await vscode.window.showQuickPick(picks, {
    title,
    canPickMany: true,
    ignoreFocusOut: true,
    placeHolder: t('Only ticked files are committed'),
  });
  if (!ticked?.length) return;
  const message = await vscode.window.showInputBox({
    title,
    value: proposal.message,
    placeHolder: t('Commit message'),
    ignoreFocusOut: true,
  });
  if (!message?.trim()) return;
  try {
    await git.commit(
      ticked.map(({ path }) => path),
      message,
    );
    notify('info', t('Committed.'));
  } catch (error) {
    notify(
      'warning',
      t(
        'The work is closed, but the commit failed: {0}',
        error instanceof Error ? error.message : String(error),
      ),
    );
  }
}
