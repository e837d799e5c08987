import { t } from '@vscode/l10n';
import { icon, makeRow, type Row } from '../views/row';

export function askRow(): Row {
  const label = t('What do you want to do?');
  return makeRow(undefined, 'ask', {
    label,
    tooltip: t('Say it in one sentence, and get the workflow that suits it'),
    iconPath: icon('compass', 'textLink.foreground'),
    command: { title: label, command: 'stablehand.ask' },
  });
}
