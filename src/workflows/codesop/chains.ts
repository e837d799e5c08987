// The steps that pipelines are made of, and their order for each kind of request.
import { t } from '@vscode/l10n';

export interface StepSpec {
  readonly label: () => string;
  /** Where it has had several names, the first that is installed is used. */
  readonly skills?: readonly string[];
  /** A mandatory step (★) stands even without its skill; an optional one (☆) is then skipped. */
  readonly need?: 'mandatory' | 'optional';
  /** The phase of a CodeStable item that it stands for. */
  readonly phase?: string;
}

const superpowers = (name: string): string[] => [`superpowers:${name}`];
const FINISHING = superpowers('finishing-a-development-branch');

const SPECS = {
  'finish-changes': { label: () => t('Finish the uncommitted work'), skills: FINISHING },
  'clean-up': { label: () => t('Clean up the branches') },
  brainstorm: { label: () => t('Clarify and design'), skills: superpowers('brainstorming') },
  'review-design': { label: () => t('Review the design'), skills: ['codex:rescue'], need: 'mandatory' },
  'revise-design': { label: () => t('Revise the design after its review') },
  plan: { label: () => t('Write the plan'), skills: superpowers('writing-plans') },
  branch: { label: () => t('Create a feat/ branch') },
  worktree: { label: () => t('Create a worktree'), skills: superpowers('using-git-worktrees') },
  develop: { label: () => t('Implement the plan'), skills: superpowers('subagent-driven-development') },
  simplify: {
    label: () => t('Simplify the code'),
    skills: ['code-simplifier:code-simplifier'],
    need: 'optional',
  },
  debug: { label: () => t('Find the cause and fix it'), skills: superpowers('systematic-debugging') },
  verify: { label: () => t('Verify the result'), skills: superpowers('verification-before-completion') },
  'audit-documents': {
    label: () => t('Audit the documents'),
    skills: ['claude-md-management:claude-md-improver'],
    need: 'optional',
  },
  finish: { label: () => t('Finish the branch'), skills: FINISHING },
  'take-feedback': {
    label: () => t('Work through the feedback'),
    skills: superpowers('receiving-code-review'),
  },
  'review-task': { label: () => t('Review the work'), skills: superpowers('requesting-code-review') },
  'review-pr': { label: () => t('Review the pull request'), skills: ['code-review:code-review'] },
  'second-opinion': { label: () => t('Get a second opinion'), skills: ['codex:rescue'] },

  'feature-design': phase('design', () => t('Design'), 'cs-feat-design cs-feat easysdd-feature-design'),
  'feature-implement': phase(
    'implement',
    () => t('Implement'),
    'cs-feat-impl cs-feat easysdd-feature-implement',
  ),
  'feature-accept': phase('accept', () => t('Accept'), 'cs-feat-accept cs-feat easysdd-feature-acceptance'),
  'issue-report': phase('report', () => t('Report'), 'cs-issue-report cs-issue easysdd-issue-report'),
  'issue-analyze': phase('analyze', () => t('Analyze'), 'cs-issue-analyze cs-issue easysdd-issue-analyze'),
  'issue-fix': phase('fix', () => t('Fix'), 'cs-issue-fix cs-issue easysdd-issue-fix'),
  'refactor-scan': phase('scan', () => t('Scan'), 'cs-refactor easysdd-refactor'),
  'refactor-design': phase('design', () => t('Design'), 'cs-refactor easysdd-refactor'),
  'refactor-apply': phase('apply', () => t('Apply'), 'cs-refactor easysdd-refactor'),
} satisfies Record<string, StepSpec>;

function phase(name: string, label: () => string, skills: string): StepSpec {
  return { phase: name, label, skills: skills.split(' ') };
}

export type StepKey = keyof typeof SPECS;
export const STEPS: Readonly<Record<StepKey, StepSpec>> = SPECS;

const BUILD = ['plan', 'branch', 'develop', 'simplify', 'verify', 'audit-documents', 'finish'] as const;
const DESIGN_AND_BUILD = ['brainstorm', 'review-design', 'revise-design', ...BUILD] as const;

export const CHAINS = {
  feature: DESIGN_AND_BUILD,
  designed: BUILD,
  bug: ['debug', 'verify', 'audit-documents', 'finish'],
  refactor: DESIGN_AND_BUILD,
  feedback: ['take-feedback', 'finish'],
  review: ['review-task'],
  'review-pr': ['review-pr'],
  'second-opinion': ['second-opinion'],
  finish: ['finish'],
} as const satisfies Record<string, readonly StepKey[]>;

export type Chain = keyof typeof CHAINS;
export const CHAIN_NAMES = Object.keys(CHAINS) as Chain[];

/** In a CodeStable project these chains give way to the phases of an item. */
export const ITEM_KINDS: Readonly<Partial<Record<Chain, string>>> = {
  feature: 'feature',
  designed: 'feature',
  bug: 'issue',
  refactor: 'refactor',
};

export const PHASES: Readonly<Partial<Record<string, readonly StepKey[]>>> = {
  feature: ['feature-design', 'feature-implement', 'feature-accept'],
  issue: ['issue-report', 'issue-analyze', 'issue-fix'],
  refactor: ['refactor-scan', 'refactor-design', 'refactor-apply'],
};

export function chainLabel(chain: Chain): string {
  return {
    feature: t('A new feature'),
    designed: t('A feature whose design is reviewed'),
    bug: t('A bug or a failing test'),
    refactor: t('A refactor'),
    feedback: t('Feedback from a review'),
    review: t('A review of the work'),
    'review-pr': t('A review of a pull request'),
    'second-opinion': t('A second opinion'),
    finish: t('Finishing the branch'),
  }[chain];
}
