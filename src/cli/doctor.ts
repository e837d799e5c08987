import { t } from '@vscode/l10n';
import { diagnose } from '../guidance/doctor';
import { oneLine } from '../text/display';
import type { Problem } from '../workspace/problem';
import { problemJson } from './json';
import type { JsonOptions } from './options';
import type { Session } from './session';
import { placeText, print, printJson, say, styled } from './terminal';

export function printProblems(session: Session, { json }: JsonOptions): void {
  const problems = diagnose(session.project.files, session.index);
  const errors = problems.filter(({ severity }) => severity === 'error').length;
  if (errors > 0) process.exitCode = 1;

  if (json) printJson({ problems: problems.map(problemJson) });
  else if (problems.length > 0) print(problems.map(problemLine).join('\n'));

  if (session.roots.length === 0) say(t('There is no CodeStable root in or above {0}.', session.folder));
  else if (!json)
    say(
      problems.length === 0
        ? t('No problems.')
        : t('Errors: {0}. Warnings: {1}.', errors, problems.length - errors),
    );
}

export function problemLine(problem: Problem): string {
  const severity = {
    error: styled('red', t('error')),
    warning: styled('yellow', t('warning')),
    info: t('info'),
  }[problem.severity];
  return `${placeText(problem)}: ${severity}: ${oneLine(problem.message)} ${styled('dim', `[${problem.rule}]`)}`;
}
