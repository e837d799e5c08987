import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { openPlace } from '../navigation';
import type { Projects } from '../projects/projects';
import type { WorkView } from '../views/work-view';
import { pickTarget } from './subject';

export async function goToItem(projects: Projects, work: WorkView): Promise<void> {
  await projects.updated();
  const target = await pickTarget(
    projects,
    projects.targets,
    t('Go to a feature, issue, finding or other item'),
  );
  if (!target) return;
  await work.reveal(target);
  await openPlace(target.project, target.item.at);
}

/** Filters as the person types; Escape brings back the filter that was there. */
export async function filterWork(work: WorkView): Promise<void> {
  const before = work.filter;
  const query = await vscode.window.showInputBox({
    value: before,
    placeHolder: t('Words of a title, name, phase, severity or tag'),
    validateInput: (text) => {
      work.filter = text;
      return undefined;
    },
  });
  work.filter = query ?? before;
}
