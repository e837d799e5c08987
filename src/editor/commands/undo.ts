import { t } from '@vscode/l10n';
import { notify, type Offer } from '../messages';
import type { OpenProject } from '../projects/open-project';
import type { Projects } from '../projects/projects';
import { settle } from './results';

export async function undoLastAction(projects: Projects): Promise<void> {
  await projects.updated();
  const [latest] = projects.known.toSorted((a, b) => (b.lastAction?.time ?? 0) - (a.lastAction?.time ?? 0));
  if (latest) await undoIn(projects, latest);
  else notify('info', t('There is nothing to undo.'));
}

/** A button for the action just taken. A notification may outlive it, and must not undo a later one. */
export function undoOffer(projects: Projects, project: OpenProject): Offer {
  const time = project.lastAction?.time;
  const run = async (): Promise<void> => {
    if (project.lastAction?.time === time) await undoIn(projects, project);
    else notify('warning', t('That is no longer the last action.'));
  };
  return [t('Undo'), run];
}

async function undoIn(projects: Projects, project: OpenProject): Promise<void> {
  const title = project.lastAction?.title ?? '';
  if (await settle(projects, project, await project.undo())) notify('info', t('Undone: {0}', title));
}
