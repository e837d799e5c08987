import { t } from '@vscode/l10n';
import { withProblemAdvice } from '../../guidance/doctor';
import { approveGroup, canApprove } from '../../workflows/route/approve';
import { abandonWork, repairSession } from '../../workflows/route/session-edits';
import type { Action, Plan } from '../../workspace/plan';
import { reportGate } from '../commands/advance';
import { askAndApply } from '../commands/ask-and-apply';
import { settle } from '../commands/results';
import { targetOf, type Subject } from '../commands/subject';
import { undoOffer } from '../commands/undo';
import { notify, type Offer } from '../messages';
import type { OpenProject, Target } from '../projects/open-project';
import type { Projects } from '../projects/projects';

export async function approve(projects: Projects, subject: Subject | undefined): Promise<void> {
  const target = await targetOf(projects, subject, canApprove, t('Which spec group do you want to approve?'));
  if (!target) return;
  const { item } = target;
  const action: Action = (snapshot) => withProblemAdvice(snapshot, item, approveGroup(item)(snapshot));
  const applied = await pass(projects, target, action);
  if (applied) await reportGate(projects, target, applied);
}

/** False if the work is still active. */
export async function abandon(projects: Projects, target: Target): Promise<boolean> {
  const applied = await pass(projects, target, abandonWork());
  if (applied) notify('info', t('Abandoned: {0}', target.item.title), undoOffer(projects, target.project));
  return applied !== undefined;
}

export async function repair(projects: Projects, project: OpenProject): Promise<void> {
  if (await settle(projects, project, await project.perform(repairSession())))
    notify('info', t('The appended lines are now in the history.'), undoOffer(projects, project));
}

export function isRepairable(project: OpenProject): boolean {
  return repairSession()(project.snapshot()).kind === 'plan';
}

/** For a refusal, which may be because of lines appended to the session file. */
export function repairOffers(projects: Projects, project: OpenProject): Offer[] {
  return isRepairable(project) ? [[t('Repair session.json'), () => repair(projects, project)]] : [];
}

function pass(projects: Projects, target: Target, action: Action): Promise<Plan | undefined> {
  return askAndApply(projects, target, action, () => repairOffers(projects, target.project));
}
