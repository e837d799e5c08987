// The agent's steps. Each names route's skill for it, and says enough for an agent that has none.
import { t } from '@vscode/l10n';

export interface Step {
  readonly label: string;
  /** Route's commands for it, if it has any. */
  readonly skills: string;
  readonly task: string;
}

const STEPS = {
  prd: (): Step => ({
    label: t('Gather requirements'),
    skills: '/prd',
    task: t(
      'Ask me what is needed, and write each requirement under a heading "### REQ-001: title". Change no code.',
    ),
  }),
  spec: (): Step => ({
    label: t('Write the spec'),
    skills: '/spec',
    task: t(
      'Write the spec from the requirements: context, goal, acceptance criteria and task list. Once it is investigated and ready for me, set review_state to REVIEWED, never to APPROVED. Change no code.',
    ),
  }),
  atomize: (): Step => ({
    label: t('Split the spec'),
    skills: '/atomize',
    task: t(
      'Split the spec into atomic specs, atomic/as-NNN-slug.md, each testable alone and naming its requirements. If I gave a breakdown, keep to it.',
    ),
  }),
  enforce: (): Step => ({
    label: t('Check the split'),
    skills: '/enforce',
    task: t(
      'Check that each atomic spec is one testable change, and that together they cover every requirement.',
    ),
  }),
  investigate: (): Step => ({
    label: t('Investigate'),
    skills: '/investigate',
    task: t(
      'Look for contradictions in the specs, and between them and the code: names, contracts, data shapes and assumptions about deployment. Bring me what needs a decision.',
    ),
  }),
  challenge: (): Step => ({
    label: t('Challenge'),
    skills: '/challenge',
    task: t('Look for what would make the next stage fail in practice, and settle it before going on.'),
  }),
  implement: (): Step => ({
    label: t('Implement'),
    skills: '/implement',
    task: t(
      'Implement the spec, one atomic spec at a time where it has them, and keep their status and the manifest up to date.',
    ),
  }),
  test: (): Step => ({
    label: t('Write the tests'),
    skills: '/test',
    task: t(
      'Write and run a test for each acceptance criterion, and end-to-end tests unless the spec sets e2e_skip.',
    ),
  }),
  unify: (): Step => ({
    label: t('Verify'),
    skills: '/unify',
    task: t(
      'Verify that the spec, the code and the tests agree. Set only the convergence flags that you have shown to hold.',
    ),
  }),
  review: (): Step => ({
    label: t('Review the code'),
    skills: '/code-review, /security',
    task: t(
      'Review the change for quality and then for security, and record both results in the manifest. Do not merge.',
    ),
  }),
  'check-completion': (): Step => ({
    label: t('Check completion'),
    skills: '',
    task: t('Check that nothing the spec promised is missing, and record the result in the manifest.'),
  }),
  docs: (): Step => ({
    label: t('Write the documentation'),
    skills: '/docs',
    task: t('Bring the documentation in line with what was built.'),
  }),
  journal: (): Step => ({
    label: t('Write the journal entry'),
    skills: '',
    task: t('Write a journal entry on what was found, decided or fixed.'),
  }),
};

export type StepName = keyof typeof STEPS;
export const STEP_NAMES = Object.keys(STEPS) as StepName[];

export function stepCalled(name: StepName): Step {
  return STEPS[name]();
}

/** The step that continues each phase of a session. */
export const STEP_OF_PHASE: ReadonlyMap<string, StepName> = new Map([
  ['prd_gathering', 'prd'],
  ['spec_authoring', 'spec'],
  ['atomizing', 'atomize'],
  ['enforcing', 'enforce'],
  ['investigating', 'investigate'],
  ['challenging', 'challenge'],
  ['auto_approval', 'implement'],
  ['awaiting_approval', 'implement'],
  ['implementing', 'implement'],
  ['testing', 'test'],
  ['verifying', 'unify'],
  ['reviewing', 'review'],
  ['completion_verifying', 'check-completion'],
  ['documenting', 'docs'],
  ['journaling', 'journal'],
]);
