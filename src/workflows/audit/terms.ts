// The words that classify a finding. The audit page imports this too.
import { t } from '@vscode/l10n';

export const NATURES = ['bug', 'security', 'performance', 'maintainability', 'arch-drift'] as const;
export const FINDING_SEVERITIES = ['P0', 'P1', 'P2'] as const;
export const CONFIDENCES = ['high', 'medium', 'low'] as const;
export const WORK_KINDS = ['issue', 'refactor'] as const;

export type Nature = (typeof NATURES)[number];
export type WorkKind = (typeof WORK_KINDS)[number];

const SPELLINGS: Readonly<Record<Nature, RegExp>> = {
  bug: /^(?:bugs?(?:[ -]risks?| ?隐患)?|缺陷|正确性)$/i,
  security: /^(?:security|安全性?)$/i,
  performance: /^(?:perf(?:ormance)?|性能)$/i,
  maintainability: /^(?:maintainability|可?维护性)$/i,
  'arch-drift': /^(?:arch(?:itecture)?[ _-]drift|架构(?:偏离|漂移))$/i,
};

export function natureOf(written: string): Nature | undefined {
  return NATURES.find((nature) => SPELLINGS[nature].test(written.replace(/[`*]/g, '').trim()));
}

export function natureLabel(nature: string): string {
  const labels: Readonly<Record<Nature, string>> = {
    bug: t('Bug'),
    security: t('Security'),
    performance: t('Performance'),
    maintainability: t('Maintainability'),
    'arch-drift': t('Architecture drift'),
  };
  const known = natureOf(nature);
  return known ? labels[known] : nature;
}

/** What changes behaviour is an issue; what keeps it is a refactor. */
export function workFor(nature: string | undefined): WorkKind {
  return ['performance', 'maintainability', 'arch-drift'].includes(nature ?? '') ? 'refactor' : 'issue';
}

export function workChoices(): { value: WorkKind; label: string; detail: string }[] {
  return [
    { value: 'issue', label: t('Issue'), detail: t('Behaviour is wrong, and must change') },
    { value: 'refactor', label: t('Refactor'), detail: t('Behaviour stays the same') },
  ];
}
