import { t } from '@vscode/l10n';
import { oneLine } from '../text/display';
import type { Action, Plan, Refusal } from '../workspace/plan';
import { planJson } from '../guidance/json';
import { Refused } from './failures';
import type { ChangeOptions } from './options';
import type { Session } from './session';
import { print, printJson } from './terminal';

export function describePlan({ title, changes, gate }: Plan): string {
  return [
    oneLine(title),
    ...changes.map(({ path, description }) => `  ${oneLine(path)}: ${oneLine(description)}`),
    ...(changes.length === 0 ? [`  ${t('It is so already; nothing changes.')}`] : []),
    ...(gate?.advice ?? []).map((point) => `  ! ${oneLine(point)}`),
  ].join('\n');
}

export function accepted(result: Plan | Refusal): Plan {
  if (result.kind === 'refusal') throw new Refused(result);
  return result;
}

/** Applies an action that is no gate, or only plans it, and reports either. */
export async function perform({ project }: Session, action: Action, options: ChangeOptions): Promise<Plan> {
  const plan = accepted(options.dryRun ? action(project.snapshot()) : await project.perform(action));
  reportPlan(plan, options);
  return plan;
}

/** For a command that ends with its action. */
export async function run(session: Session, action: Action, options: ChangeOptions): Promise<void> {
  await perform(session, action, options);
}

export function reportPlan(plan: Plan, { json, dryRun = false }: ChangeOptions): void {
  if (json) printJson({ result: dryRun ? 'planned' : 'applied', ...planJson(plan) });
  else print(dryRun ? `${describePlan(plan)}\n${t('Nothing was changed.')}` : describePlan(plan));
}
