import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { collisionOf, newTask, taskSlug, taskSlugFault, type NewTask } from '../../workflows/cadence/create';
import { typeNamed } from '../../workflows/cadence/stages';
import { suggestType, typeQuestion } from '../../workflows/cadence/suggest';
import type { Settings } from '../../workflows/workflow';
import { askSummary } from '../commands/ask-summary';
import { chooseProjectFolder } from '../commands/destination';
import { askQuestion } from '../commands/gate';
import { settle } from '../commands/results';
import type { Subject } from '../commands/subject';
import { notify } from '../messages';
import type { Projects } from '../projects/projects';
import { nextOffers, openTask } from './next';

/** `sentence` fills the first box, where the person may still change it. */
export async function createTask(projects: Projects, subject?: Subject, sentence?: string): Promise<void> {
  const project = await chooseProjectFolder(projects, subject);
  const task = project && (await askTask(project.settings, sentence));
  if (!project || !task) return;

  const collision = collisionOf(project.snapshot(), task);
  const answer = collision && (await askQuestion(collision, t('New Task')));
  if (collision && answer === undefined) return;
  const isReused = answer !== undefined && answer !== 'fresh';
  const action = newTask({ ...task, fresh: answer === 'fresh' });
  const id = isReused ? answer : (await settle(projects, project, await project.perform(action)))?.creates;

  const target = projects.targets.find(
    (each) => each.project.folder === project.folder && each.item.id === id,
  );
  if (!target) return;
  if (isReused) await openTask(target);
  else notify('info', t('{0} is ready to be clarified.', target.item.name), ...nextOffers(target));
}

async function askTask(settings: Settings, sentence: string | undefined): Promise<NewTask | undefined> {
  const title = t('New Task');
  const summary = await askSummary({ title, value: sentence, prompt: t('What is to be done? One sentence') });
  const type = summary ? typeNamed(await askQuestion(typeQuestion(suggestType(summary)), title)) : undefined;
  if (!summary || !type) return undefined;
  const slug = await vscode.window.showInputBox({
    title,
    value: taskSlug(summary),
    placeHolder: t('A slug for its folder, such as export-csv'),
    prompt: t('Its folder is named after today and this slug'),
    ignoreFocusOut: true,
    validateInput: taskSlugFault,
  });
  return slug === undefined ? undefined : { summary, type, slug, settings, now: new Date() };
}
