import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import type { Answers } from '../review/decision-dialog';
import { TextField } from '../shared/controls';

interface ChangeLogProps {
  readonly answers: Answers;
  readonly setAnswers: (answers: Answers) => void;
}

export function ChangeLogField({ answers, setAnswers }: ChangeLogProps): VNode {
  return (
    <TextField
      label={t('A line for the change log (optional)')}
      placeholder={t('What changed, in one sentence')}
      value={answers.log ?? ''}
      onInput={(log) => {
        setAnswers({ ...answers, log });
      }}
    />
  );
}
