import { oneLine } from '../../text/display';
import type { Line } from '../../text/lines';
import { markedLines } from '../../text/markdown/fences';
import { plainText } from '../../text/markdown/inline';
import { itemsAt, textAt, type YamlNode } from '../../text/yaml/nodes';
import { isYaml } from '../../workspace/files';
import type { CheckCount, StepCount } from '../../workspace/item';
import type { Source } from '../../workspace/source';
import { SessionFile } from '../cadence/session';
import { isSessionPath } from '../cadence/stages';
import { isFailure, meaningOf } from '../common/vocabulary';

export type ListName = 'steps' | 'checks';

/** A done step counts as passed. */
export type EntryState = 'passed' | 'failed' | 'pending';

export interface Entry {
  readonly start: number;
  readonly state: EntryState;
  /** As written. */
  readonly status: string | undefined;
  readonly written: YamlNode | Task;
  /** The heading that it stands under, in a checklist that goes by stages. */
  readonly stage?: string;
}

/** An entry of a Markdown task list. */
export interface Task {
  readonly kind: 'task';
  readonly text: string;
  /** The offset of the mark between the brackets. */
  readonly mark: number;
  /** Where the indented lines right below it end. */
  end: number;
  /** The one of them that holds its remark. */
  remark?: Line;
}

export type Checklist = Readonly<Record<ListName, readonly Entry[]>>;

/** `step` is last: on a check it only says which step the check belongs to. */
const LABEL_KEYS = ['action', 'item', 'title', 'description', 'name', 'assertion', 'scenario', 'step'];
const TASK = /^(\s*)(?:[-*+]|\d+[.)]) +\[([ xX])\](?: +(.*)|$)/;
const TASK_REMARK = /^\s+[-*+] +remark[:：] */i;
const CHECKS_HEADING =
  /^(?:#{1,6} +(?:[\d.]+ *)?(?:checks\b|acceptance|verification|检查项|验收|核对)|checks:)/i;
/** A heading, or a key with nothing after it. */
const PART_START = /^(?:(#{1,6}) |\w+:\s*(?:#.*)?$)/;
const KEY_LEVEL = 7;

export function readChecklist(source: Source): Checklist {
  if (isSessionPath(source.path)) return { steps: stagedSteps(source), checks: [] };
  const { data } = source;
  const bare = data?.kind === 'list' ? data.items : undefined;
  const steps = isYaml(source.path) ? (itemsAt(data, 'steps') ?? itemsAt(data, 'items') ?? bare) : undefined;
  if (!steps?.length || steps.every((step) => step.kind === 'text' && /^\[[ xX]\]/.test(step.value))) {
    const tasks = readTasks(source.text);
    if (tasks.steps.length > 0) return tasks;
  }
  return { steps: (steps ?? []).map(yamlEntry), checks: (itemsAt(data, 'checks') ?? []).map(yamlEntry) };
}

/** The boxes of a Cadence task, through all its stages. */
function stagedSteps(source: Source): Entry[] {
  return SessionFile.of(source).groups.flatMap(({ stage, section, boxes }) =>
    boxes.map(({ start, end, text, mark, ticked }): Entry => ({
      start,
      state: ticked ? 'passed' : 'pending',
      status: ticked ? 'done' : 'pending',
      written: { kind: 'task', text, mark, end },
      stage: stage ?? section.title,
    })),
  );
}

function yamlEntry(node: YamlNode): Entry {
  const status = textAt(node, 'status');
  const state = meaningOf(status) === 'finished' ? 'passed' : isFailure(status) ? 'failed' : 'pending';
  return { start: node.start, state, status, written: node };
}

/** Only the outermost tasks count: those below one are its details. */
export function readTasks(text: string): Checklist {
  const lists: Record<ListName, Entry[]> = { steps: [], checks: [] };
  /** The level of the heading or key that the checks stand under, while inside it. */
  let checksLevel: number | undefined;
  let outermost = Infinity;
  let above: Task | undefined;
  for (const line of markedLines(text)) {
    if (line.fenced || line.text.search(/\S/) <= outermost) above = undefined;
    if (line.fenced) continue;
    if (above) above.end = line.end;
    if (above && TASK_REMARK.test(line.text)) above.remark ??= line;
    const part = PART_START.exec(line.text);
    if (part) {
      const level = part[1]?.length ?? KEY_LEVEL;
      // Parts below the document's title are its own, whatever the title says.
      if (checksLevel === undefined || level <= Math.max(2, checksLevel))
        checksLevel = CHECKS_HEADING.test(line.text) ? level : undefined;
      outermost = Infinity;
    }
    const [, indent = '', mark, label = ''] = TASK.exec(line.text) ?? [];
    if (mark === undefined || indent.length > outermost) continue;
    outermost = indent.length;
    above = { kind: 'task', text: label, mark: line.start + line.text.indexOf('[') + 1, end: line.end };
    const done = mark !== ' ';
    lists[checksLevel === undefined ? 'steps' : 'checks'].push({
      start: line.start,
      state: done ? 'passed' : 'pending',
      status: done ? 'done' : 'pending',
      written: above,
    });
  }
  return lists;
}

/** In a checklist that goes by stages, only the first open stage is to be worked on. */
export function isDue(entry: Entry, entries: readonly Entry[]): boolean {
  return entry.state !== 'passed' && entry.stage === entries.find(({ state }) => state !== 'passed')?.stage;
}

export function labelOf({ written }: Entry): string {
  if (written.kind === 'task') return plainText(written.text);
  return oneLine(written.kind === 'text' ? written.value : (textAt(written, ...LABEL_KEYS, 'id') ?? ''));
}

/** Another field of an entry, such as `exit_signal` or `source`. */
export function detailOf({ written }: Entry, key: string): string | undefined {
  const detail = written.kind === 'map' ? textAt(written, key) : undefined;
  return detail && oneLine(detail);
}

/** What a person noted on it, or ''. */
export function remarkOf(entry: Entry): string {
  const { written } = entry;
  if (written.kind !== 'task') return detailOf(entry, 'remark') ?? '';
  return plainText(written.remark?.text.replace(TASK_REMARK, '') ?? '');
}

/** Undefined when no step has a status, since then nothing says how far the work is. */
export function countSteps({ steps }: Checklist): StepCount | undefined {
  if (!steps.some(({ status }) => status !== undefined)) return undefined;
  return { done: count(steps, 'passed'), total: steps.length };
}

export function countChecks({ checks }: Checklist): CheckCount {
  return { passed: count(checks, 'passed'), failed: count(checks, 'failed'), total: checks.length };
}

function count(entries: readonly Entry[], state: EntryState): number {
  return entries.filter((entry) => entry.state === state).length;
}
