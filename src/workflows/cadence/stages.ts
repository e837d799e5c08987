// Cadence's own words. Its agents route by them, so they are written in English in every language.
import { t } from '@vscode/l10n';

export const CADENCE_HOME = '.claude';
export const SESSIONS_FOLDER = 'sessions';
export const SESSION_FILE = 'session.md';

export const STAGES = [
  'Clarification',
  'Analysis',
  'Plan',
  'Implementation',
  'Review',
  'Delivery',
  'Answer',
] as const;
export type Stage = (typeof STAGES)[number];

/** The agent that owns each stage. `main` is the main conversation. */
export const OWNERS: Readonly<Record<Stage, string>> = {
  Clarification: 'clarify',
  Analysis: 'analyze-problem',
  Plan: 'plan',
  Implementation: 'implement',
  Review: 'review',
  Delivery: 'deliver',
  Answer: 'main',
};

export const TASK_TYPES = ['trivial', 'feature-dev', 'bugfix', 'analysis'] as const;
export type TaskType = (typeof TASK_TYPES)[number];

export const STAGES_OF: Readonly<Record<TaskType, readonly Stage[]>> = {
  trivial: ['Clarification', 'Answer'],
  'feature-dev': ['Clarification', 'Plan', 'Implementation', 'Review', 'Delivery'],
  bugfix: ['Clarification', 'Analysis', 'Plan', 'Implementation', 'Review', 'Delivery'],
  analysis: ['Clarification', 'Analysis', 'Delivery'],
};

/** What an agent that answers in Chinese makes of the headings. */
const TRANSLATIONS: Readonly<Record<Stage, RegExp>> = {
  Clarification: /^(?:需求)?澄清$/,
  Analysis: /^分析$/,
  Plan: /^(?:计划|规划|方案)$/,
  Implementation: /^(?:实现|实施)$/,
  Review: /^(?:评审|审查)$/,
  Delivery: /^交付$/,
  Answer: /^(?:回答|答复)$/,
};

/** Passes over case, marks and a remark in brackets, as in "Plan (second try) ✅". */
export function stageNamed(heading: string): Stage | undefined {
  const name = heading.replace(/[(（].*|阶段|\P{L}/gu, '').toLowerCase();
  return STAGES.find((stage) => stage.toLowerCase() === name || TRANSLATIONS[stage].test(name));
}

export function typeNamed(word: string | undefined): TaskType | undefined {
  return TASK_TYPES.find((type) => type === word);
}

/** For rows and lenses. A message about the file uses the heading's own word. */
export function stageLabel(stage: Stage): string {
  const labels: Readonly<Record<Stage, string>> = {
    Clarification: t('Clarification'),
    Analysis: t('Analysis'),
    Plan: t('Plan'),
    Implementation: t('Implementation'),
    Review: t('Review'),
    Delivery: t('Delivery'),
    Answer: t('Answer'),
  };
  return labels[stage];
}

export function ownerLabel(stage: Stage): string {
  return stage === 'Answer' ? t('main conversation') : t('{0} agent', OWNERS[stage]);
}

export function isSessionPath(path: string): boolean {
  const [home, folder, , file] = path.split('/');
  return home === CADENCE_HOME && folder === SESSIONS_FOLDER && file?.toLowerCase() === SESSION_FILE;
}
