import { t } from '@vscode/l10n';
import { phaseLabel } from './labels';

/** A field's value as a person reads it. A word that is not the method's stays as it is written. */
export function valueLabel(written: string): string {
  const labels: Readonly<Record<string, string>> = {
    // Statuses and verdicts
    pending: t('pending'),
    approved: t('approved'),
    confirmed: t('confirmed'),
    rejected: t('rejected'),
    passed: t('passed'),
    failed: t('failed'),
    blocked: t('blocked'),
    fixed: t('fixed'),
    resolved: t('resolved'),
    completed: t('completed'),
    complete: t('complete'),
    implemented: t('implemented'),
    verified: t('verified'),
    'changes-requested': t('changes-requested'),
    'ready-for-review': t('ready-for-review'),
    'pending-user-selection': t('pending-user-selection'),
    'user-reviewed': t('user-reviewed'),
    // Severity and confidence, and why an agent asks
    critical: t('critical'),
    high: t('high'),
    medium: t('medium'),
    low: t('low'),
    major: t('major'),
    minor: t('minor'),
    important: t('important'),
    blocker: t('blocker'),
    risk: t('risk'),
    // Kinds of note
    technique: t('technique'),
    pattern: t('pattern'),
    library: t('library'),
    question: t('question'),
    spike: t('spike'),
    pitfall: t('pitfall'),
    knowledge: t('knowledge'),
    convention: t('convention'),
    architecture: t('architecture'),
    constraint: t('constraint'),
    'module-overview': t('module-overview'),
    'tech-stack': t('tech-stack'),
    // Sources of checks
    'non-goal': t('non-goal'),
    'mount point': t('mount point'),
    contract: t('contract'),
    test: t('test'),
    scenario: t('scenario'),
  };
  const word = written.toLowerCase();
  const label = Object.hasOwn(labels, word) ? labels[word] : phaseLabel(word);
  return label === undefined || label === word ? written : label;
}
