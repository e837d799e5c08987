import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { slugFault, suggestSlug, type NewUnit } from '../../workflows/common/new-unit';
import { newFeature } from '../../workflows/feature/create';
import { createSkeleton } from '../../workflows/onboarding/skeleton';
import type { Action } from '../../workspace/plan';
import { notify } from '../messages';
import type { Projects } from '../projects/projects';
import type { WorkView } from '../views/work-view';
import { chooseDestination, type Destination } from './destination';
import { askQuestion } from './gate';
import { settle } from './results';
import type { Subject } from './subject';

export async function createFeature(
  projects: Projects,
  work: WorkView,
  subject: Subject | undefined,
): Promise<void> {
  const title = t('New Feature');
  const destination = await chooseDestination(projects, subject);
  const unit = destination && (await askUnit(destination, title, t('What should it do? One sentence')));
  if (!destination || !unit) return;
  const choices = [
    { value: 'intent', label: t('Intent'), detail: t('A few notes from you; the agent drafts the design') },
    { value: 'design', label: t('Design'), detail: t('The full template, for you or the agent to fill') },
  ];
  const answer = await askQuestion(
    { key: 'document', kind: 'question', prompt: t('What do you want to start with?'), choices },
    title,
  );
  if (answer === 'intent' || answer === 'design')
    await create(projects, work, destination, newFeature({ ...unit, document: answer }));
}

export async function setUpProject(projects: Projects): Promise<void> {
  const destination = await chooseDestination(projects, undefined);
  if (!destination) return;
  const { project, root } = destination;
  const plan = await settle(projects, project, await project.perform(createSkeleton(root, project.settings)));
  if (plan)
    notify('info', plan.changes.length > 0 ? t('{0} is set up.', root) : t('{0} is set up already.', root));
}

export async function askUnit(
  { project, root }: Destination,
  title: string,
  placeHolder: string,
): Promise<NewUnit | undefined> {
  const summary = await vscode.window.showInputBox({
    title,
    placeHolder,
    ignoreFocusOut: true,
    validateInput: (text) => (text !== '' && text.trim() === '' ? t('The summary is empty.') : undefined),
  });
  if (!summary) return undefined;
  const slug = await vscode.window.showInputBox({
    title,
    value: suggestSlug(summary),
    placeHolder: t('A slug for its folder, such as export-csv'),
    prompt: t('Its folder is named after today and this slug'),
    ignoreFocusOut: true,
    validateInput: slugFault,
  });
  return slug === undefined ? undefined : { root, slug, summary, settings: project.settings };
}

async function create(
  projects: Projects,
  work: WorkView,
  { project, root }: Destination,
  action: Action,
): Promise<void> {
  const plan = await settle(projects, project, await project.perform(action));
  const created = projects.targets.find(
    (target) =>
      target.project.folder === project.folder &&
      target.item.root === root &&
      target.item.id === plan?.creates,
  );
  if (created && work.view.visible) await work.reveal(created);
}
