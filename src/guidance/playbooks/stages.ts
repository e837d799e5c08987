import { t } from '@vscode/l10n';
import type { Item } from '../../workspace/item';
import { isRootName } from '../../workspace/roots';

/** The stages that need a model. Each has a playbook. */
export const STAGES = [
  'brainstorm',
  'design',
  'fast-forward',
  'implement',
  'accept',
  'issue-report',
  'issue-analysis',
  'issue-fix',
  'refactor',
  'refactor-design',
  'refactor-apply',
  'roadmap',
  'epic',
  'audit',
  'finding',
  'requirement',
  'architecture-new',
  'architecture-update',
  'architecture-check',
  'trick',
  'explore',
  'learning',
  'decision',
  'guide',
  'libdoc',
  'revise',
  'address-review',
  'continue',
] as const;

export type Stage = (typeof STAGES)[number];

export function isStage(name: string): name is Stage {
  return STAGES.some((stage) => stage === name);
}

const DESCRIPTIONS: Readonly<Record<Stage, () => string>> = {
  brainstorm: () => t('Talk a vague idea through until it can be designed, split or dropped'),
  design: () => t('Design a feature for approval, before any code'),
  'fast-forward': () => t('Take a small, clear feature through with a one-page design'),
  implement: () => t("Build an approved design, one step of the feature's checklist at a time"),
  accept: () => t("Verify a feature's checks and draft its acceptance report"),
  'issue-report': () => t('Record a bug so that someone else can reproduce it'),
  'issue-analysis': () => t("Find a bug's root cause and offer plans to fix it"),
  'issue-fix': () => t('Fix a bug by the chosen plan and write the fix note'),
  refactor: () => t('Scan code for refactorings that keep its behaviour'),
  'refactor-design': () => t('Put the selected refactorings in order, each with its proof'),
  'refactor-apply': () => t('Apply an approved refactor, one step at a time'),
  roadmap: () => t('Split a large goal into features that depend on each other'),
  epic: () => t('Draft an epic for approval: its goal, scope and parts'),
  audit: () => t('Search a part of the code for problems, without fixing them'),
  finding: () => t('Check one finding of an audit against the code'),
  requirement: () => t('Write or refresh what a capability does for its users'),
  'architecture-new': () => t('Describe a part of the system that has no architecture document'),
  'architecture-update': () => t('Bring an architecture document up to date with the code'),
  'architecture-check': () => t('Report where designs, architecture documents and code disagree'),
  trick: () => t('Record a reusable way to do something'),
  explore: () => t('Answer a question about the code, with evidence'),
  learning: () => t('Record a pitfall or a lesson from finished work'),
  decision: () => t('Record a settled choice or constraint, with its reasons'),
  guide: () => t('Write a task-oriented guide for developers or users'),
  libdoc: () => t("Write reference pages for a library's public interface"),
  revise: () => t('Revise a document for its open review notes'),
  'address-review': () => t('Mend what a review that is not passed names'),
  continue: () => t('Continue an epic, a goal or a work note from where it stands'),
};

/** One line, in the interface's language. */
export function describeStage(stage: Stage): string {
  return DESCRIPTIONS[stage]();
}

/** By the item's kind and the action of its next step. `*` is any kind. */
const STAGE_OF_STEP: Readonly<Partial<Record<string, Stage>>> = {
  'feature design': 'design',
  'feature implement': 'implement',
  'feature verify': 'accept',
  'issue report': 'issue-report',
  'issue analyze': 'issue-analysis',
  'issue fix': 'issue-fix',
  'refactor scan': 'refactor',
  'refactor design': 'refactor-design',
  'refactor apply': 'refactor-apply',
  'audit scan': 'audit',
  'finding promote': 'finding',
  'finding decide': 'finding',
  'brainstorm continue': 'brainstorm',
  'epic plan': 'epic',
  'epic continue': 'continue',
  'goal continue': 'continue',
  'work continue': 'continue',
  'requirement write': 'requirement',
  'architecture write': 'architecture-new',
  '* revise': 'revise',
  '* address-review': 'address-review',
};

/** Undefined where a step has no playbook, as in the workflows that keep their files outside the root. */
export function stageOf({ kind, root, next, parts }: Item, action = next?.action): Stage | undefined {
  if (action === undefined || !isRootName(root)) return undefined;
  if (kind === 'roadmap' && action === 'continue') return parts ? undefined : 'roadmap';
  return STAGE_OF_STEP[`${kind} ${action}`] ?? STAGE_OF_STEP[`* ${action}`];
}
