import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import { TextField } from '../shared/controls';

interface ChangeLogProps {
  readonly line: string;
  readonly onInput: (line: string) => void;
}

export function ChangeLogField({ line, onInput }: ChangeLogProps): VNode {
  return (
    <TextField
      label={t('A line for the change log (optional)')}
      placeholder={t('What changed, in one sentence')}
      value={line}
      onInput={onInput}
    />
  );
}
