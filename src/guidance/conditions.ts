import type { Answers, Settings } from '../workflows/workflow';
import type { Item } from '../workspace/item';
import type { Place } from '../workspace/problem';
import type { Snapshot } from '../workspace/snapshot';
import { advance, hasGate } from './actions';

/** Advice does not block; anything else keeps the gate shut. */
export interface Condition extends Partial<Place> {
  readonly message: string;
  readonly blocks: boolean;
}

/** What Advance would say at the item's gate, found by planning it with any answers. */
export function conditionsOf(
  snapshot: Snapshot,
  item: Item,
  settings: Settings,
  answers: Answers = {},
): Condition[] {
  if (!hasGate(item) && item.next?.actor !== 'agent') return [];
  const outcome = advance(item, settings, answers)(snapshot);
  if (outcome.kind === 'question') {
    // No answer to an agent's question can be assumed.
    if (item.next?.action === 'answer') return [{ message: outcome.prompt, blocks: true, ...item.next.at }];
    const answer = outcome.suggested ?? outcome.choices[0]?.value ?? '';
    return conditionsOf(snapshot, item, settings, { ...answers, [outcome.key]: answer });
  }
  if (outcome.kind === 'plan')
    return (outcome.gate?.advice ?? []).map((message) => ({ message, blocks: false }));
  const unmet = outcome.kind === 'hand-off' ? outcome.unmet : outcome;
  return unmet ? [{ message: unmet.message, blocks: true, ...unmet.at }] : [];
}
