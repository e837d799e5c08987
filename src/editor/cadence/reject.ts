import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { canRejectPlan, rejectPlan } from '../../workflows/cadence/reject';
import type { Item } from '../../workspace/item';
import { confirmGate, saveFirst, unsavedDocuments } from '../commands/gate';
import { settle, showRefusal } from '../commands/results';
import { targetOf, type Subject } from '../commands/subject';
import { undoOffer } from '../commands/undo';
import { inert, notify } from '../messages';
import type { Projects } from '../projects/projects';
import { sendOffer } from './next';

export async function rejectTaskPlan(projects: Projects, subject: Subject | undefined): Promise<void> {
  const suits = (item: Item): boolean =>
    item.kind === 'task' &&
    projects.all.some((project) => project.items.includes(item) && canRejectPlan(project.snapshot(), item));
  const target = await targetOf(projects, subject, suits, t('Whose plan do you reject?'));
  if (!target || !(await saveFirst(unsavedDocuments(target)))) return;
  const { project, item } = target;
  // Where there is no plan, the action says so before the person has typed anything.
  const feedback = canRejectPlan(project.snapshot(), item) ? await askFeedback(item) : '';
  if (feedback === undefined) return;

  const action = rejectPlan(item, feedback);
  const shown = action(project.snapshot());
  if (shown.kind === 'refusal') return showRefusal(project, shown);
  if (shown.gate && !(await confirmGate(shown, shown.gate))) return;
  if (await settle(projects, project, await project.apply(action, shown)))
    notify(
      'info',
      t('{0} is back at Clarification.', item.name),
      sendOffer(target),
      undoOffer(projects, project),
    );
}

function askFeedback({ name }: Item): Thenable<string | undefined> {
  return vscode.window.showInputBox({
    title: inert(t('Reject the plan of {0}', name)),
    prompt: t('What is wrong with the plan? The clarify agent gets your words.'),
    ignoreFocusOut: true,
    validateInput: (text) => (text.trim() === '' ? t('Rejecting a plan needs your feedback.') : undefined),
  });
}
