import { t } from '@vscode/l10n';
import { oneLine } from '../text/display';
import type { Plan, Refusal } from '../workspace/plan';
import { planJson } from './json';
import type { ChangeOptions } from './options';
import { Refused } from './session';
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

export function reportPlan(plan: Plan, { json, dryRun = false }: ChangeOptions): void {
  if (json) printJson({ result: dryRun ? 'planned' : 'applied', ...planJson(plan) });
  else print(dryRun ? `${describePlan(plan)}\n${t('Nothing was changed.')}` : describePlan(plan));
}
