import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import type { Subject } from '../commands/subject';
import { inert, notify } from '../messages';
import { openPage } from '../pages/open-page';
import type { OpenProject } from '../projects/open-project';
import type { Projects } from '../projects/projects';

export async function showBoard(projects: Projects, subject: Subject | undefined): Promise<void> {
  await projects.updated();
  const given = typeof subject === 'object' && 'project' in subject ? subject.project : undefined;
  const project = given ?? (await chooseProject(projects.all));
  if (project) await openPage('board', project, '');
}

async function chooseProject(all: readonly OpenProject[]): Promise<OpenProject | undefined> {
  if (all.length === 0) notify('info', t('There is no CodeStable project in this workspace.'));
  if (all.length <= 1) return all[0];
  const picks = all.map((project) => ({
    label: inert(project.label),
    description: project.roots.join(', '),
    project,
  }));
  return (await vscode.window.showQuickPick(picks, { placeHolder: t('The board of which project?') }))
    ?.project;
}
