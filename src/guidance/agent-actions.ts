// What an agent may do by itself. Nothing here passes a gate, or gets an item past one by another way.
import { t } from '@vscode/l10n';
import { isRefusal, readItem, type ItemRef } from '../workflows';
import { markEntry, type EntryRef } from '../workflows/checklist/mark';
import { readChecklist, type EntryState } from '../workflows/checklist/read';
import { isOpen, type Item } from '../workspace/item';
import { refuse, type Action, type Plan, type Refusal } from '../workspace/plan';
import type { Snapshot } from '../workspace/snapshot';
import { phaseLabel } from './labels';

/** By kind, the phases in which a checklist is only a proposal. */
const BEFORE_APPROVAL: Readonly<Partial<Record<string, readonly string[]>>> = {
  feature: ['idea', 'design'],
  refactor: ['scan', 'design'],
};

export function withoutGate(action: Action): Action {
  return (snapshot) => {
    const plan = action(snapshot);
    return plan.kind === 'plan' && plan.gate
      ? refuse(t('This is a gate, which only the person passes. Stop, and tell them that it is ready.'))
      : plan;
  };
}

/** Refuses an action on an item unless it is the agent's turn. */
export function inAgentsTurn(ref: ItemRef, action: Action): Action {
  return (snapshot) => {
    const item = readItem(snapshot, ref);
    return isRefusal(item) ? item : (refuseClosed(item) ?? refusePersonsTurn(item) ?? action(snapshot));
  };
}

/** Bad news is taken for as long as the work is open; progress only in the agent's turn, after approval. */
export function markAsAgent(ref: ItemRef, entry: EntryRef, state: EntryState, remark?: string): Action {
  return (snapshot) => {
    const item = readItem(snapshot, ref);
    if (isRefusal(item)) return item;
    const plan = markEntry(entry, state, remark)(snapshot);
    if (plan.kind === 'refusal' || plan.changes.length === 0) return plan;
    const tooEarly = state === 'passed' ? (refusePersonsTurn(item) ?? refuseUnapproved(item)) : undefined;
    return refuseClosed(item) ?? tooEarly ?? refuseDeciding(snapshot, item, plan) ?? plan;
  };
}

function refuseClosed(item: Item): Refusal | undefined {
  if (isOpen(item)) return undefined;
  return refuse(
    t('{0} is closed ({1}). Only the person reopens work.', item.id, phaseLabel(item.phase)),
    item.at,
  );
}

function refusePersonsTurn({ id, next }: Item): Refusal | undefined {
  if (next?.actor !== 'person') return undefined;
  return refuse(
    t('{0} waits for the person: {1} ({2}). Stop, and tell them.', id, next.label, next.reason),
    next.at,
  );
}

function refuseUnapproved({ id, kind, phase, at }: Item): Refusal | undefined {
  if (!BEFORE_APPROVAL[kind]?.includes(phase)) return undefined;
  return refuse(t('The design of {0} is not approved. Finish it, and ask the person to approve it.', id), at);
}

/**
 * Some marks are decisions. A refactor is done with its last step, and would leave the Inbox unseen; a Cadence task
 * leaves its Plan stage with the boxes that say the person approved the plan.
 */
function refuseDeciding(snapshot: Snapshot, item: Item, { changes }: Plan): Refusal | undefined {
  const contents = new Map(changes.flatMap(({ path, after }) => (after ? [[path, after] as const] : [])));
  const after = snapshot.with(contents);
  const afterwards = readItem(after, item);
  if (isRefusal(afterwards)) return undefined;
  const at = item.next?.at;
  if (!isOpen(afterwards))
    return refuse(
      t(
        'This mark would close {0}, which only the person does. Tell them that the work is ready for them to mark.',
        item.id,
      ),
      at,
    );
  return item.kind === 'task' && !isPlanApproved(snapshot, item) && isPlanApproved(after, item)
    ? refuse(
        t(
          'This mark would record the plan of {0} as approved. Show the plan, and ask the person to mark it.',
          item.id,
        ),
        at,
      )
    : undefined;
}

function isPlanApproved(snapshot: Snapshot, { checklist }: Item): boolean {
  const steps = checklist === undefined ? [] : readChecklist(snapshot.source(checklist)).steps;
  return steps.every((step) => step.stage !== 'Plan' || step.state === 'passed');
}
