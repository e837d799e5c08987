import { t } from '@vscode/l10n';
import { advance } from '../../guidance/actions';
import { closesWork } from '../../guidance/closing';
import { phaseLabel } from '../../guidance/labels';
import type { Answers } from '../../workflows/workflow';
import { isOpen } from '../../workspace/item';
import type { Plan } from '../../workspace/plan';
import { copyToClipboard } from '../agent/send';
import { handOver, sendOffers, sendWork } from '../agent/work';
import { notify } from '../messages';
import type { Target } from '../projects/open-project';
import type { Projects } from '../projects/projects';
import { offerClosing } from './closing';
import { askQuestion, confirmGate, saveFirst, unsavedDocuments } from './gate';
import { settle, showRefusal } from './results';
import { targetOf, type Subject } from './subject';
import { undoOffer } from './undo';

export async function advanceItem(
  projects: Projects,
  subject: Subject | undefined,
  answers: Answers = {},
): Promise<void> {
  const target = await targetOf(projects, subject, isOpen, t('Which work do you want to advance?'));
  if (target && (await saveFirst(unsavedDocuments(target)))) await takeNextStep(projects, target, answers);
}

/** Uses the clipboard, whichever agent is chosen. */
export function copyPrompt(projects: Projects, subject: Subject | undefined): Promise<void> {
  return sendWork(projects, subject, copyToClipboard);
}

async function takeNextStep(projects: Projects, target: Target, answers: Answers): Promise<void> {
  const { project, item } = target;
  const action = advance(item, project.settings, answers);
  const outcome = action(project.snapshot());
  if (outcome.kind === 'refusal') return showRefusal(project, outcome);
  if (outcome.kind === 'hand-off') return handOver(projects, target, outcome);
  if (outcome.kind === 'question') {
    const answer = await askQuestion(outcome, item.title);
    return answer === undefined
      ? undefined
      : takeNextStep(projects, target, { ...answers, [outcome.key]: answer });
  }

  // Saving may format the files, so the plan is made again.
  const unsaved = unsavedDocuments(target, outcome);
  if (unsaved.length > 0)
    return (await saveFirst(unsaved)) ? takeNextStep(projects, target, answers) : undefined;
  if (outcome.gate && !(await confirmGate(outcome, outcome.gate))) return;
  const applied = await settle(projects, project, await project.apply(action, outcome));
  if (applied?.gate) await reportGate(projects, target, applied);
}

/** Says where a gate has left the item, and offers what comes next. */
export async function reportGate(projects: Projects, target: Target, plan: Plan): Promise<void> {
  const { project, item: before } = target;
  const item = project.items.find(({ id, root }) => id === before.id && root === before.root) ?? before;
  if (closesWork(before) && !isOpen(item)) return offerClosing(projects, target, plan);
  notify(
    'info',
    t('{0} is now in the phase "{1}".', item.name, phaseLabel(item.phase)),
    ...sendOffers(projects, target),
    undoOffer(projects, project),
  );
}
