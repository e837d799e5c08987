// What v1 units add: a reviewing agent's verdicts, and questions that wait for the person.
import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { fileName } from '../../workspace/files';
import type { NextStep } from '../../workspace/item';
import { refuse } from '../../workspace/plan';
import { warningAt } from '../../workspace/problem';
import type { Source } from '../../workspace/source';
import type { Brief, Request } from '../workflow';
import { isPending } from './approval-report';
import { meaningIn, statusOf, statusPlace } from './document';
import { agentStep, personStep, type State } from './state';
import { isApproved } from './vocabulary';

/** The step that the first review that is not passed calls for. Notes without a status give no verdict. */
export function openReview(...reviews: (Source | undefined)[]): NextStep | undefined {
  const review = reviews.find((each) => {
    const status = each?.field('status');
    return status !== undefined && !isApproved(status) && meaningIn(each) !== 'dropped';
  });
  if (!review) return undefined;
  const reason = t('{0} says "{1}"', fileName(review.path), oneLine(statusOf(review) ?? ''));
  return agentStep('address-review', t('Address the review'), reason, statusPlace(review));
}

export function addressReviewBrief({ item }: Request): Brief {
  const task = t(
    'A review of this work is not passed. Mend what it names, then have the work reviewed again. Do not change the verdict yourself.',
  );
  const { reason = '', at } = item.next ?? {};
  return { task, write: [], unmet: refuse(t('A review is not passed: {0}.', reason), at) };
}

/** A pending approval report comes before any other step, but does not reopen finished work. */
export function withApprovalReport(state: State, report: Source | undefined): State {
  if (!report || !isPending(report) || state.phase === 'unknown' || state.phase === 'dropped') return state;
  const at = statusPlace(report);
  if (state.next) {
    const reason = t('The agent asks for a decision in {0}', fileName(report.path));
    return { ...state, next: personStep('answer', t('Answer the question'), reason, at) };
  }
  const problem = warningAt(
    at,
    'pending-approval',
    t('This work is finished, but its approval report is still pending.'),
  );
  return { ...state, problems: [...(state.problems ?? []), problem] };
}
