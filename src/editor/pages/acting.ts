// How pages act. A refusal goes back to the page, which shows it beside what the person was doing.
import { t } from '@vscode/l10n';
import type { HandOff } from '../../guidance/actions';
import type { GatePreview } from '../../pages/protocol';
import type { Question } from '../../workflows/workflow';
import { refuse, type Action, type Plan, type Refusal } from '../../workspace/plan';
import { reportGate } from '../commands/advance';
import { saveFirst, unsavedDocuments } from '../commands/gate';
import { takeIn } from '../commands/results';
import type { Target } from '../projects/open-project';
import type { PageContext } from './page';

/** The item that the page's subject belongs to. */
export function targetIn({ project, subject }: PageContext): Target | Refusal {
  const item = project.itemAt(subject);
  return item ? { project, item } : refuse(t('{0} no longer exists.', subject));
}

export async function perform({ projects, project }: PageContext, action: Action): Promise<Plan | Refusal> {
  const result = await project.perform(action);
  if (result.kind === 'plan') await takeIn(projects, project, result);
  return result;
}

/** For a handler that has nothing to answer but a refusal. */
export function refusalIn(result: Plan | Refusal): Refusal | undefined {
  return result.kind === 'refusal' ? result : undefined;
}

export function previewOf({ title, changes, gate }: Plan): GatePreview {
  return {
    title,
    verb: gate?.verb ?? title,
    subject: gate?.subject ?? '',
    advice: gate?.advice ?? [],
    changes: changes.map(({ path, description }) => ({ file: path, description })),
  };
}

/** Passes a gate that the page has shown, then offers what comes next. `subject` is the preview's. */
export async function passGate(
  context: PageContext,
  action: Action<Question | HandOff>,
  subject: string,
): Promise<Plan | Refusal> {
  const { projects, project } = context;
  const plan = action(project.snapshot());
  if (plan.kind === 'refusal') return plan;
  if (plan.kind !== 'plan' || plan.gate?.subject !== subject)
    return refuse(t('The files changed after this was shown. Look at them again.'));

  const item = project.itemAt(context.subject);
  if (!(await saveFirst(unsavedDocuments({ project, item }, plan)))) return refuse(t('Nothing was changed.'));
  const applied = await project.apply(action, plan);
  if (applied.kind === 'refusal') return applied;
  await takeIn(projects, project, applied);
  if (item) await reportGate(projects, { project, item }, applied);
  return applied;
}
