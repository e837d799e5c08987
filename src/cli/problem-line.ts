import { t } from '@vscode/l10n';
import { oneLine } from '../text/display';
import type { Problem } from '../workspace/problem';
import { placeText, styled } from './terminal';

export function problemLine(problem: Problem): string {
  const severity = {
    error: styled('red', t('error')),
    warning: styled('yellow', t('warning')),
    info: t('info'),
  }[problem.severity];
  const [message = '', ...details] = problem.commits ? problem.message.split('\n') : [problem.message];
  return [
    `${placeText(problem)}: ${severity}: ${oneLine(message)} ${styled('dim', `[${problem.rule}]`)}`,
    ...details.map((detail) => `    ${oneLine(detail)}`),
  ].join('\n');
}
