import { t } from '@vscode/l10n';
import type { Item } from '../workspace/item';

export function phaseLabel(phase: string): string {
  const labels: Readonly<Record<string, string>> = {
    idea: t('idea'),
    approve: t('approve'),
    verify: t('verify'),
    merge: t('merge'),
    recorded: t('recorded'),
    design: t('design'),
    implement: t('implement'),
    accept: t('accept'),
    report: t('report'),
    analyze: t('analyze'),
    fix: t('fix'),
    scan: t('scan'),
    apply: t('apply'),
    open: t('open'),
    active: t('active'),
    paused: t('paused'),
    planned: t('planned'),
    proposed: t('proposed'),
    'in-progress': t('in progress'),
    done: t('done'),
    accepted: t('accepted'),
    dropped: t('dropped'),
    cancelled: t('cancelled'),
    superseded: t('superseded'),
    draft: t('draft'),
    current: t('current'),
    outdated: t('outdated'),
    deprecated: t('deprecated'),
    observed: t('observed'),
    validated: t('validated'),
    retired: t('retired'),
    clarification: t('clarification'),
    analysis: t('analysis'),
    plan: t('plan'),
    implementation: t('implementation'),
    review: t('review'),
    delivery: t('delivery'),
    answer: t('answer'),
    unknown: t('unknown'),
  };
  return (Object.hasOwn(labels, phase) ? labels[phase] : undefined) ?? phase;
}

export function factsLabel({ facts = [] }: Item): string | undefined {
  return facts.map(({ text }) => text).join(' · ') || undefined;
}

export function stepsLabel({ steps }: Pick<Item, 'steps'>): string | undefined {
  return steps && t('{0}/{1} steps', steps.done, steps.total);
}

export function checksLabel({ checks }: Pick<Item, 'checks'>): string | undefined {
  if (!checks?.total) return undefined;
  const { passed, total, failed } = checks;
  return failed > 0
    ? t('{0}/{1} checks, {2} failed', passed, total, failed)
    : t('{0}/{1} checks', passed, total);
}

/** The one count that tells how far an item is. */
export function progressLabel(item: Item): string | undefined {
  const { parts } = item;
  if (parts) {
    return item.kind === 'audit'
      ? t('{0}/{1} findings', parts.done, parts.total)
      : t('{0}/{1} items', parts.done, parts.total);
  }
  return (item.phase === 'accept' ? checksLabel(item) : undefined) ?? stepsLabel(item);
}

export function roleLabel(role: string | undefined): string | undefined {
  const labels: Readonly<Record<string, string>> = {
    brainstorm: t('Brainstorm'),
    requirements: t('Requirements'),
    spec: t('Spec'),
    epic: t('Epic'),
    work: t('Work file'),
    intent: t('Intent'),
    design: t('Design'),
    'refactor-design': t('Design'),
    'design-review': t('Design review'),
    checklist: t('Checklist'),
    'ff-note': t('Fast-forward note'),
    review: t('Code review'),
    qa: t('QA'),
    acceptance: t('Acceptance report'),
    'approval-report': t('Approval report'),
    report: t('Report'),
    analysis: t('Analysis'),
    'fix-note': t('Fix note'),
    'apply-notes': t('Apply notes'),
  };
  return labels[role ?? ''];
}
