import { t } from '@vscode/l10n';
import { planJson, problemJson } from '../guidance/json';
import { fixAll, isMechanical } from '../rules/fixes';
import type { Plan } from '../workspace/plan';
import type { Problem } from '../workspace/problem';
import { annotations } from './annotations';
import { diagnoseProject } from './code-host';
import { WrongUsage } from './failures';
import type { ChangeOptions } from './options';
import { problemLine } from './problem-line';
import { accepted, describePlan } from './report-plan';
import type { Session } from './session';
import { print, printJson, say } from './terminal';

export const DOCTOR_FORMATS = ['text', 'json', 'github'] as const;

export interface DoctorOptions extends ChangeOptions {
  readonly fix?: boolean;
  readonly format?: (typeof DOCTOR_FORMATS)[number];
}

export async function printProblems(session: Session, options: DoctorOptions): Promise<void> {
  const { fix = false, dryRun = false, json = false, format = json ? 'json' : 'text' } = options;
  if (json && format !== 'json') throw new WrongUsage(t('Give either --json or --format.'));
  if (dryRun && !fix) throw new WrongUsage(t('--dry-run goes with --fix.'));

  let problems = await diagnoseProject(session);
  let plan: Plan | undefined;
  if (fix) {
    const action = fixAll(problems, isMechanical);
    plan = accepted(dryRun ? action(session.project.snapshot()) : await session.project.perform(action));
    if (!dryRun && plan.changes.length > 0) problems = await diagnoseProject(session);
  }
  if (problems.some(({ severity }) => severity === 'error')) process.exitCode = 1;

  if (format === 'json') {
    const changes = plan && { [dryRun ? 'planned' : 'fixed']: planJson(plan).changes };
    printJson({ problems: problems.map(problemJson), ...changes });
  } else {
    const lines = format === 'github' ? annotations(problems, session.folder) : problems.map(problemLine);
    if (plan?.changes.length) print(describePlan(plan));
    if (lines.length > 0) print(lines.join('\n'));
    if (plan && (dryRun || plan.changes.length === 0)) say(t('Nothing was changed.'));
  }

  if (!session.isInUse) say(t('There is no CodeStable root in or above {0}.', session.folder));
  else if (format !== 'json') say(summary(problems));
}

function summary(problems: readonly Problem[]): string {
  if (problems.length === 0) return t('No problems.');
  const count = (wanted: Problem['severity']): number =>
    problems.filter(({ severity }) => severity === wanted).length;
  const fixable = problems.filter(isMechanical).length;
  return [
    t('Errors: {0}. Warnings: {1}.', count('error'), count('warning')),
    ...(count('info') > 0 ? [t('Remarks: {0}.', count('info'))] : []),
    ...(fixable > 0 ? [t('"stablehand doctor --fix" mends {0}.', fixable)] : []),
  ].join(' ');
}
