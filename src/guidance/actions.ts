// The actions on an existing item. Each reads the item afresh, so a stale row cannot act on old facts.
import { t } from '@vscode/l10n';
import { oneLine } from '../text/display';
import { isRefusal, readItem, workflowOf, type ItemRef } from '../workflows';
import { openAudit } from '../workflows/audit/open';
import { workOf } from '../workflows/audit/promotion';
import { answerApproval } from '../workflows/common/answer';
import type {
  Answers,
  Brief,
  GateAction,
  Question,
  Request,
  Settings,
  Template,
} from '../workflows/workflow';
import { documentPath, type Item, type NextStep } from '../workspace/item';
import { refuse, type Action, type Plan, type Refusal } from '../workspace/plan';
import { Snapshot } from '../workspace/snapshot';
import { withProblemAdvice } from './doctor';
import { phaseLabel } from './labels';
import { stageOf } from './playbooks/stages';
import { promptFor, promptForEntry } from './prompt';
import { ownFiles } from './prompt/context';
import { actionOn, focusOn, type EntryChoice } from './prompt/entries';

export type { EntryChoice };

/** The next step is the agent's. */
export interface HandOff {
  readonly kind: 'hand-off';
  readonly item: Item;
  readonly prompt: string;
  /** The condition of the phase's gate that this work is to meet. */
  readonly unmet: Refusal | undefined;
}

export function advance(ref: ItemRef, settings: Settings, answers: Answers = {}): Action<Question | HandOff> {
  return (snapshot) =>
    onOpenItem({ snapshot, settings, answers }, ref, (request, next) => {
      if (next.actor === 'agent') return handOffFor(request, next);
      const gate = gateFor(ref.kind, next);
      return gate
        ? withProblemAdvice(snapshot, request.item, gate(request))
        : refuse(
            t('{0}. This step is taken in the file itself.', next.reason.replace(/[.。]$/, '')),
            next.at,
          );
    });
}

/** Also for a step that is not the agent's but has a playbook: a finding, or a document that is still empty. */
export function handOff(snapshot: Snapshot, ref: ItemRef, settings: Settings): HandOff | Refusal {
  return onOpenItem({ snapshot, settings, answers: {} }, ref, (request, next) => {
    if (canHandOff(request.item)) return handOffFor(request, next);
    const work = next.action === 'wait' ? promotedWork(snapshot, request.item) : undefined;
    return work ? handOff(snapshot, work, settings) : refuseHandOff(next);
  });
}

export function canHandOff(item: Item): boolean {
  return item.next?.actor === 'agent' || stageOf(item) !== undefined;
}

/** Hands over one step or check, and nothing else of the item. */
export function handOffEntry(
  snapshot: Snapshot,
  ref: ItemRef,
  settings: Settings,
  choice: EntryChoice,
): HandOff | Refusal {
  return onOpenItem({ snapshot, settings, answers: {} }, ref, (request, next) => {
    const { item } = request;
    const focus = focusOn(snapshot, item, choice);
    if ('kind' in focus) return focus;
    if (next.actor !== 'agent') return refuseHandOff(next);
    const action = actionOn(item, next, focus);
    if (action === undefined) return refuse(t('Something else comes first. {0}', next.reason), next.at);
    const brief = briefFor(request, action);
    if (!brief) return refuse(next.reason, next.at);
    return {
      kind: 'hand-off',
      item,
      prompt: promptForEntry(request, action, focus, brief),
      unmet: undefined,
    };
  });
}

/** Starts the document that the agent would write next, for a person who writes it instead. */
export function draft(ref: ItemRef, settings: Settings): Action {
  return (snapshot) =>
    onOpenItem({ snapshot, settings, answers: {} }, ref, (request, next) => {
      const start = templateFor(request.item)?.start;
      return start
        ? start(request)
        : refuse(t('The next step needs no new document. {0}', next.reason), next.at);
    });
}

export function drop(ref: ItemRef, settings: Settings, reason: string): Action {
  return (snapshot) =>
    onOpenItem({ snapshot, settings, answers: {} }, ref, (request) => {
      const dropping = workflowOf(ref.kind).drops?.[ref.kind];
      if (!dropping) return refuse(t('{0} is closed by editing its status.', ref.id), request.item.at);
      if (oneLine(reason) === '') return refuse(t('Dropping work needs a reason.'));
      const plan = dropping(request, oneLine(reason));
      return plan.kind === 'plan' && staysOpen(snapshot, ref, plan)
        ? refuse(t('{0} has no document to record that on.', ref.id), request.item.at)
        : plan;
    });
}

/** An item without its main document opens at some other file, whose status says nothing about it. */
function staysOpen(snapshot: Snapshot, ref: ItemRef, { changes }: Plan): boolean {
  const afterwards = new Snapshot({
    list: (folder) => [...snapshot.list(folder)],
    read: (path) => changes.find((change) => change.path === path)?.after ?? snapshot.source(path).bytes,
  });
  const item = readItem(afterwards, ref);
  return !isRefusal(item) && item.next !== null;
}

/** Whether Advance does more for this item than lead to a file. */
export function hasGate({ kind, next }: Item): boolean {
  return next !== null && next.actor !== 'agent' && gateFor(kind, next) !== undefined;
}

/** An approval report may stand in any kind of unit, so its gate belongs to no workflow. */
function gateFor(kind: string, { action }: NextStep): GateAction | undefined {
  return action === 'answer' ? answerApproval : workflowOf(kind).gates?.[action];
}

export function canDraft(item: Item): boolean {
  return templateFor(item) !== undefined;
}

function templateFor(item: Item): Template | undefined {
  const template = item.next ? workflowOf(item.kind).drafts?.[item.next.action] : undefined;
  return template && documentPath(item, template.role) === undefined ? template : undefined;
}

export function canDrop({ kind, next }: Item): boolean {
  return next !== null && workflowOf(kind).drops?.[kind] !== undefined;
}

function onOpenItem<T>(
  context: Omit<Request, 'item'>,
  ref: ItemRef,
  act: (request: Request, next: NextStep) => T,
): T | Refusal {
  const item = readItem(context.snapshot, ref);
  if (isRefusal(item)) return item;
  if (!item.next) return refuse(t('{0} is closed ({1}).', item.id, phaseLabel(item.phase)), item.at);
  return act({ ...context, item }, item.next);
}

function handOffFor(request: Request, next: NextStep): HandOff | Refusal {
  const brief = briefFor(request, next.action);
  if (!brief) return refuse(next.reason, next.at);
  return {
    kind: 'hand-off',
    item: request.item,
    // Tooltips and the board ask only for `unmet`, and a prompt reads the root's notes.
    get prompt() {
      return promptFor(request, next, brief);
    },
    unmet: brief.unmet,
  };
}

/** Where a workflow has no brief for a stage, the playbook says it all, and the item's own files are written. */
function briefFor(request: Request, action: string): Brief | undefined {
  const { item } = request;
  const brief = workflowOf(item.kind).briefs?.[action];
  return brief ? brief(request) : stageOf(item, action) && { write: ownFiles(item) };
}

function refuseHandOff({ reason, at }: NextStep): Refusal {
  return refuse(t("The next step is not the agent's. {0}", reason), at);
}

function promotedWork(snapshot: Snapshot, item: Item): Item | undefined {
  if (item.kind !== 'finding') return undefined;
  const { unit, entries } = openAudit(snapshot, item);
  const entry = entries.find((each) => each.item.id === item.id);
  return entry && workOf(unit, entry.finding);
}
