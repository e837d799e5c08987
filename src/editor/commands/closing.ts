import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { documentsPrompt, documentsQuestion } from '../../guidance/closing';
import { NodeGit } from '../../system/node-git';
import type { Plan } from '../../workspace/plan';
import { sendPrompt } from '../agent';
import { offerResolving } from '../audit/findings';
import { captureOffer } from '../knowledge/capture';
import { notify, type Offer } from '../messages';
import { openPage } from '../pages/open-page';
import type { OpenProject, Target } from '../projects/open-project';
import type { Projects } from '../projects/projects';
import { offerGate } from '../workbench/gate';
import { undoOffer } from './undo';

/** The target's item may be as it was before its closing, or after. */
export async function offerClosing(projects: Projects, target: Target, closing: Plan): Promise<void> {
  const { project, item } = target;
  const undo = undoOffer(projects, project);
  const written = closing.changes.map(({ path }) => path).join('\n');
  const commit: Offer = [t('Commit…'), () => openPage('commit', project, item.path, { written })];
  const committing = (await mayHaveChanges(project)) ? [commit] : [];
  offerResolving(projects, target);
  offerGate(projects, target);
  notify('info', t('{0} is done.', item.name), ...committing, captureOffer(target), undo);

  if (item.kind !== 'feature') return;
  const errand = { folder: project.folder, name: item.name, prompt: documentsPrompt(item) };
  notify('info', documentsQuestion(), [t('Send to Agent'), () => sendPrompt(errand)]);
}

/** In Restricted Mode git cannot be asked, and the page says why. */
async function mayHaveChanges({ folder }: OpenProject): Promise<boolean> {
  if (!vscode.workspace.isTrusted) return true;
  const changed = await new NodeGit(folder).changedFiles().catch(() => undefined);
  return (changed?.length ?? 0) > 0;
}
