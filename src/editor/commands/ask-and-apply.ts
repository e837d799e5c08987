import type { Action, Plan } from '../../workspace/plan';
import type { Offer } from '../messages';
import { confirmGate, saveFirst, unsavedDocuments } from './gate';
import { settle, showRefusal } from './results';
import type { Target } from '../projects/open-project';
import type { Projects } from '../projects/projects';

/**
 * Shows a gate that is not the item's next step, and applies it if the person agrees.
 * `waysOut` go with a refusal.
 */
export async function askAndApply(
  projects: Projects,
  target: Target,
  action: Action,
  waysOut: () => Offer[] = () => [],
): Promise<Plan | undefined> {
  const { project } = target;
  if (!(await saveFirst(unsavedDocuments(target)))) return undefined;
  const plan = action(project.snapshot());
  if (plan.kind === 'refusal') {
    await showRefusal(project, plan, ...waysOut());
    return undefined;
  }
  if (plan.gate && !(await confirmGate(plan, plan.gate))) return undefined;
  return settle(projects, project, await project.apply(action, plan));
}
