import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { handOff } from '../../guidance/actions';
import { lastModifiedFirst } from '../../system/modified';
import { routeDetailsOf } from '../../workflows/route/details';
import { isOpen, type Item } from '../../workspace/item';
import { sendPrompt } from '../agent';
import { saveFirst, unsavedDocuments } from '../commands/gate';
import { showRefusal } from '../commands/results';
import { targetOf, type Subject } from '../commands/subject';
import type { Target } from '../projects/open-project';
import type { Projects } from '../projects/projects';
import { abandon } from './gates';

export function isActiveWork(item: Item): boolean {
  return item.kind === 'active-work' && isOpen(item);
}

/** A project has one piece of active work, so there is seldom anything to pick. */
export async function activeWork(
  projects: Projects,
  subject: Subject | undefined,
): Promise<Target | undefined> {
  await projects.updated();
  const [only, another] = projects.targets.filter(({ item }) => isActiveWork(item));
  return only && !another ? only : targetOf(projects, subject, isActiveWork, t('Which active work?'));
}

/** Declining changes nothing. True once the work is abandoned, and other work can start. */
export async function offerResuming(projects: Projects, target: Target): Promise<boolean> {
  const { project, item } = target;
  const facts = routeDetailsOf(project.snapshot(), item)?.facts ?? [];
  const handoffs = project.items.filter(({ kind }) => kind === 'handoff');
  const [handoff] = lastModifiedFirst(project.folder, handoffs);
  const detail = [
    ...facts.map(({ label, value }) => t('{0}: {1}', label, value ?? '')),
    ...(handoff ? [t('Latest handoff: {0}', handoff.title)] : []),
    '',
    item.next?.reason,
  ].join('\n');
  const [resume, giveUp] = [t('Resume'), t('Abandon…')];
  const question = t('Resume "{0}"?', item.title);
  const answer = await vscode.window.showInformationMessage(
    question,
    { modal: true, detail },
    resume,
    giveUp,
  );
  if (answer === resume) await sendNextStep(target);
  return answer === giveUp && abandon(projects, target);
}

export async function sendNextStep(target: Target): Promise<void> {
  if (!(await saveFirst(unsavedDocuments(target)))) return;
  const { project, item } = target;
  const outcome = handOff(project.snapshot(), item, project.settings);
  if (outcome.kind === 'refusal') await showRefusal(project, outcome);
  else await sendPrompt({ folder: project.folder, name: item.title, prompt: outcome.prompt });
}
