import type { WorkflowName } from './names';
import type { Sentence } from './sentence';
import { weigh } from './weigh';

/** Fewer points than this are no evidence. */
const ENOUGH = 1.5;
/** A lead smaller than this is asked back. */
const CLEAR_LEAD = 0.7;

export type Pair = readonly [WorkflowName, WorkflowName];

export type Verdict =
  | { readonly kind: 'sure'; readonly workflow: WorkflowName; readonly cues: readonly string[] }
  | { readonly kind: 'torn' | 'clueless'; readonly between: Pair };

/** What the words alone say, whatever the project holds. */
export function classify(sentence: Sentence): Verdict {
  const [first, second] = weigh(sentence);
  if (!first || first.points < ENOUGH) {
    const guess = first?.workflow ?? 'issue';
    return { kind: 'clueless', between: ['feature', guess === 'feature' ? 'issue' : guess] };
  }
  return second && first.points - second.points < CLEAR_LEAD
    ? { kind: 'torn', between: [first.workflow, second.workflow] }
    : { kind: 'sure', workflow: first.workflow, cues: first.cues };
}
