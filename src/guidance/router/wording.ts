import { t } from '@vscode/l10n';
import type { Pair } from './classify';
import type { WorkflowName } from './names';

export interface Description {
  readonly label: string;
  /** The answer that stands for it, when the router asks back. */
  readonly choice: string;
  /** Why a request of its sort goes there. */
  readonly reason: string;
}

const DESCRIPTIONS: Readonly<Record<WorkflowName, () => readonly [string, string, string]>> = {
  feature: () => [
    t('Feature'),
    t('Something new'),
    t('It asks for a new capability that one design can hold.'),
  ],
  issue: () => [
    t('Issue'),
    t('Something is broken'),
    t('Something that should work does not, so it starts with a report.'),
  ],
  brainstorm: () => [
    t('Brainstorm'),
    t('An idea to talk through'),
    t('The idea is not settled enough for a design, so it is talked through first.'),
  ],
  roadmap: () => [
    t('Roadmap'),
    t('A goal of several features'),
    t('It is too big for one feature, so it is split into several first.'),
  ],
  refactor: () => [
    t('Refactor'),
    t('Better code, same behavior'),
    t('The code changes, and what it does stays the same.'),
  ],
  audit: () => [
    t('Audit'),
    t('A search for problems'),
    t('It looks for problems that nobody has reported yet.'),
  ],
  explore: () => [
    t('Exploration'),
    t('A question about the code'),
    t('It asks how things are now, which reading the code will answer.'),
  ],
  requirement: () => [
    t('Requirement'),
    t('The requirement changed'),
    t('It is about what the product should do, which is written down before it is built.'),
  ],
  architecture: () => [
    t('Architecture'),
    t("The system's description"),
    t('It is about the documents that describe how the system is built.'),
  ],
  decision: () => [
    t('Decision'),
    t('A rule from now on'),
    t('It is a choice or a rule that binds later work.'),
  ],
  learning: () => [
    t('Learning'),
    t('A lesson from what happened'),
    t('It looks back on what happened, so that nobody has to find it out again.'),
  ],
  trick: () => [
    t('Trick'),
    t('A way to do it again'),
    t('It is a way of doing something that is worth using again.'),
  ],
  guide: () => [
    t('Guide'),
    t('A guide to a task'),
    t('It asks for a text that takes a reader through a task.'),
  ],
  libdoc: () => [
    t('Library reference'),
    t('A reference for the API'),
    t('It asks for an entry for each part of a public interface.'),
  ],
  continue: () => [
    t('Continue'),
    t('Work that is under way'),
    t('It is about work that is already under way.'),
  ],
  onboard: () => [
    t('Set-up'),
    t('Setting up this project'),
    t("Setting up creates the project's CodeStable root, or completes it."),
  ],
};

export function describeWorkflow(workflow: WorkflowName): Description {
  const [label, choice, reason] = DESCRIPTIONS[workflow]();
  return { label, choice, reason };
}

export function questionBetween(between: Pair): string {
  if (between.includes('issue') && between.includes('requirement'))
    return t('Is it broken now, or does it work as intended and the requirement changed?');
  if (between.includes('issue') && between.includes('feature'))
    return t('Is this something new, or something that should work and does not?');
  const [first, second] = between.map((workflow) => describeWorkflow(workflow).choice);
  return t('Which is closer: "{0}" or "{1}"?', first ?? '', second ?? '');
}

export function introduction(): string {
  return [
    t(
      'Your agent does the work and leaves it in files. You pass each gate, and Stablehand shows what waits for you.',
    ),
    t(
      'A feature goes through design, implementation and acceptance; a bug through report, analysis and fix; a refactor through scan, design and applying. Requirements, architecture, roadmaps and notes keep what lasts.',
    ),
    t(
      'Say what you want in one sentence, such as "add CSV export", "saving a draft crashes" or "what next?".',
    ),
  ].join('\n\n');
}
