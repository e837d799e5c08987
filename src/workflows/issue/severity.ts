import { t } from '@vscode/l10n';
import type { Choice } from '../workflow';

export const SEVERITIES = ['P0', 'P1', 'P2', 'P3'] as const;

export function severityChoices(): Choice[] {
  const meanings = {
    P0: t('A core function is down for everyone'),
    P1: t('A core function is hurt, and there is a workaround'),
    P2: t('A lesser function, or few users'),
    P3: t('Cosmetic'),
  };
  return SEVERITIES.map((value) => ({ value, label: value, detail: meanings[value] }));
}
