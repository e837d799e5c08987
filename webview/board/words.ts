import { t } from '@vscode/l10n';
import type { CardKind, Column } from '../../src/guidance/board/columns';
import { phaseLabel } from '../../src/guidance/labels';

export function columnTitle(column: Column): string {
  const titles = {
    unknown: t('Unclear'),
    start: t('Intake'),
    plan: t('Plan'),
    build: t('Build'),
    accept: t('Acceptance'),
    closed: t('Closed'),
  };
  return titles[column];
}

/** The phases that these kinds have in a column. Empty if none has one there. */
export function columnPhases(column: Column, kinds: readonly CardKind[]): string {
  if (column === 'unknown') return phaseLabel(column);
  if (column === 'closed') return ['done', 'dropped'].map(phaseLabel).join(' · ');
  return [...new Set(kinds.flatMap(({ phases }) => phases[column] ?? []))].map(phaseLabel).join(' · ');
}

export function ageLabel(days: number): string {
  if (days === 0) return t('today');
  if (days < 60) return t('{0} d', days);
  return days < 730 ? t('{0} mo', Math.floor(days / 30)) : t('{0} yr', Math.floor(days / 365));
}

export function severityTone(severity: string): string {
  return /^P0/i.test(severity) ? 'error' : /^P1/i.test(severity) ? 'warning' : '';
}
