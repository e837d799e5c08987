// The report of an architecture check, and its words. The report's page imports this too.
import { t } from '@vscode/l10n';
import type { Place } from '../../workspace/problem';

export const CHECK_TARGETS = ['design-internal', 'design-vs-code', 'architecture-folder-internal'] as const;
export type CheckTarget = (typeof CHECK_TARGETS)[number];
export type Verdict = 'pass' | 'pass-with-risk' | 'fail';

export interface Mismatch extends Place {
  /** A `failure` fails the check. */
  readonly weight: 'failure' | 'risk';
  readonly message: string;
  readonly remedy: string;
}

/** One thing that a check looks at. */
export interface Topic {
  /** A stable name, such as `unused-term`. */
  readonly id: string;
  readonly title: string;
  /** What any of its mismatches leads to. */
  readonly effect: string;
  readonly mismatches: readonly Mismatch[];
  /** Why it could not be computed, if it could not. */
  readonly skipped?: string;
}

export interface CheckReport {
  readonly target: CheckTarget;
  /** The design, or the folder. */
  readonly subject: string;
  readonly verdict: Verdict;
  readonly topics: readonly Topic[];
  /** What needs a reader, and is offered to the agent. */
  readonly notJudged: readonly string[];
}

export function reportOf(target: CheckTarget, subject: string, topics: readonly Topic[]): CheckReport {
  const mismatches = topics.flatMap((topic) => topic.mismatches);
  const isRisky = mismatches.length > 0 || topics.some(({ skipped }) => skipped !== undefined);
  const verdict = mismatches.some(({ weight }) => weight === 'failure')
    ? 'fail'
    : isRisky
      ? 'pass-with-risk'
      : 'pass';
  return { target, subject, verdict, topics, notJudged: notJudged(target) };
}

export function targetLabel(target: CheckTarget): string {
  return {
    'design-internal': t('A design against itself'),
    'design-vs-code': t('A design against the code'),
    'architecture-folder-internal': t('The architecture documents against each other'),
  }[target];
}

export function verdictLabel(verdict: Verdict): string {
  return { pass: t('Pass'), 'pass-with-risk': t('Pass with risk'), fail: t('Fail') }[verdict];
}

function notJudged(target: CheckTarget): string[] {
  return {
    'design-internal': [
      t('Whether each term keeps one meaning throughout.'),
      t('Whether the decisions, contracts and steps agree with each other.'),
      t('Whether a step or a scenario reaches into a non-goal.'),
      t('Whether each exit signal can really be observed.'),
    ],
    'design-vs-code': [
      t('Whether the code behaves as the contracts and scenarios say, also on failure.'),
      t('Whether the code follows the decisions and constraints.'),
      t('Whether the code does anything that is listed as a non-goal.'),
    ],
    'architecture-folder-internal': [
      t('Whether two documents use one term differently, or two terms for one thing.'),
      t('Whether they agree on who owns what, and on what calls what.'),
      t('Whether their decisions and constraints contradict each other.'),
    ],
  }[target];
}
