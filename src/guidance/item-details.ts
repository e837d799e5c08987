// All that is known about one item, for `show` on the command line and over MCP.
import { workflowOf } from '../workflows';
import { detailOf, labelOf, readChecklist, remarkOf, type ListName } from '../workflows/checklist/read';
import type { ApprovalOption } from '../workflows/common/approval-options';
import { readApprovalReport, type Decision } from '../workflows/common/approval-report';
import type { Particulars, Settings } from '../workflows/workflow';
import type { Item } from '../workspace/item';
import type { Snapshot } from '../workspace/snapshot';
import { conditionsOf, type Condition } from './conditions';
import { itemJson, problemJson, relatedJson, type Json } from './json';
import { partsOf } from './lookup';
import { relatedTo, type RelatedGroup } from './related';

export interface ShownEntry {
  readonly number: number;
  readonly label: string;
  readonly status: string;
  readonly line: number;
  readonly stage?: string;
  readonly exitSignal?: string;
  readonly source?: string;
  readonly remark?: string;
}

interface ShownQuestion {
  readonly text: string;
  readonly options: readonly Pick<ApprovalOption, 'key' | 'label' | 'recommended'>[];
  readonly decisions: readonly Pick<Decision, 'name' | 'status'>[];
}

export interface ItemDetails {
  readonly item: Item;
  readonly checklist: Readonly<Record<ListName, readonly ShownEntry[]>>;
  readonly conditions: readonly Condition[];
  readonly question: ShownQuestion | null;
  readonly links: readonly string[];
  readonly related: readonly RelatedGroup[];
  readonly parts: readonly Item[];
  readonly particulars: Particulars | undefined;
}

export function detailsOf(
  snapshot: Snapshot,
  items: readonly Item[],
  item: Item,
  settings: Settings,
): ItemDetails {
  return {
    item,
    checklist: { steps: entriesOf(snapshot, item, 'steps'), checks: entriesOf(snapshot, item, 'checks') },
    conditions: conditionsOf(snapshot, item, settings),
    question: questionOf(snapshot, item),
    links: [...(item.parent ? [item.parent] : []), ...(item.links ?? [])],
    related: relatedTo(snapshot, items, item),
    parts: partsOf(items, item),
    particulars: workflowOf(item.kind).particulars?.(snapshot, item),
  };
}

export function detailsJson({ item, related, parts, particulars, ...plain }: ItemDetails): Json {
  return {
    ...itemJson(item),
    files: item.documents.map(({ path, role }) => ({ path, role: role ?? null })),
    ...plain,
    ...particulars?.json,
    related: relatedJson(related),
    parts: parts.map(itemJson),
    problems: item.problems.map(problemJson),
  };
}

function questionOf(snapshot: Snapshot, { next }: Item): ShownQuestion | null {
  if (next?.action !== 'answer') return null;
  const { summary, options, decisions } = readApprovalReport(snapshot.source(next.at.file));
  return {
    text: summary,
    options: options.map(({ key, label, recommended }) => ({ key, label, recommended })),
    decisions: decisions.map(({ name, status }) => ({ name, status })),
  };
}

function entriesOf(snapshot: Snapshot, item: Item, list: ListName): ShownEntry[] {
  if (item.checklist === undefined) return [];
  const source = snapshot.source(item.checklist);
  return readChecklist(source)[list].map((entry, index) => ({
    number: index + 1,
    label: labelOf(entry),
    status: list === 'steps' && entry.state === 'passed' ? 'done' : entry.state,
    line: source.placeAt(entry.start).line,
    stage: entry.stage,
    exitSignal: detailOf(entry, 'exit_signal'),
    source: detailOf(entry, 'source'),
    remark: remarkOf(entry) || undefined,
  }));
}
