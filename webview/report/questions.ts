import { t } from '@vscode/l10n';
import type { ReportPart } from '../../src/workflows/issue/form/parts';

export interface Question {
  readonly name: string;
  readonly prompt: string;
  readonly help: string;
  /** It is answered once each of these is. */
  readonly parts: readonly ReportPart[];
}

export function questions(): Question[] {
  return [
    {
      name: t('Symptom'),
      prompt: t('What did you see go wrong?'),
      help: t('Only what you saw. Finding the cause comes later.'),
      parts: ['symptom'],
    },
    {
      name: t('Steps'),
      prompt: t('How can it be made to happen?'),
      help: t('The shortest way that you know. "Cannot reproduce" is an answer too.'),
      parts: ['steps', 'frequency'],
    },
    {
      name: t('Expected vs actual'),
      prompt: t('What did you expect, and what happened instead?'),
      help: t('The fix is checked against the first.'),
      parts: ['expected', 'actual'],
    },
    {
      name: t('Environment'),
      prompt: t('Where does it happen?'),
      help: t('Module, version, platform, and file:line if you know it.'),
      parts: ['environment'],
    },
    {
      name: t('Severity'),
      prompt: t('How severe is it?'),
      help: t('You can rate it again once the cause is known.'),
      parts: ['severity', 'reason'],
    },
  ];
}

export function unanswered({ parts }: Question, value: (part: ReportPart) => string): ReportPart[] {
  // What cannot be reproduced has no steps.
  return parts.filter(
    (part) => value(part).trim() === '' && !(part === 'steps' && value('frequency') === 'never'),
  );
}
