import { t } from '@vscode/l10n';
import { oneLine, truncate } from '../../text/display';
import { textAt } from '../../text/yaml/nodes';
import { editFile, planOf, refuse, refuseUnsafeEdit, type Action } from '../../workspace/plan';
import { topOf } from '../../workspace/problem';
import { Source } from '../../workspace/source';
import { entryEdits } from './edits';
import {
  labelOf,
  readChecklist,
  remarkOf,
  type Checklist,
  type Entry,
  type EntryState,
  type ListName,
} from './read';

/** Names an entry by what it says, since lines and positions move while an agent writes. */
export interface EntryRef {
  readonly file: string;
  readonly list: ListName;
  readonly label: string;
  /** Its place among the entries that have this label, and how many do. */
  readonly twin: readonly [index: number, count: number];
  /** Its other fields, where the label alone does not tell it from the rest. */
  readonly details?: string;
}

export function entryRefs(file: string, checklist: Checklist, list: ListName): EntryRef[] {
  const counts = new Map<string, number>();
  const numbered = checklist[list].map((entry) => {
    const label = labelOf(entry);
    const index = counts.get(label) ?? 0;
    counts.set(label, index + 1);
    return { entry, label, index };
  });
  return numbered.map(({ entry, label, index }) => {
    const count = counts.get(label) ?? 0;
    const ref: EntryRef = { file, list, label, twin: [index, count] };
    return count === 1 && label !== '' ? ref : { ...ref, details: detailsOf(entry) };
  });
}

function detailsOf({ written, stage = '' }: Entry): string {
  if (written.kind !== 'map') return stage;
  const keys = [...written.fields.keys()].filter((key) => key !== 'status' && key !== 'remark');
  return keys.map((key) => textAt(written, key)).join('\n');
}

/** Without a `remark`, the entry keeps the one that it has. */
export function markEntry(ref: EntryRef, state: EntryState, remark?: string): Action {
  return changeEntry(ref, state, remark);
}

/** An empty remark removes it. */
export function remarkOn(ref: EntryRef, remark: string): Action {
  return changeEntry(ref, undefined, remark);
}

function changeEntry(ref: EntryRef, state: EntryState | undefined, typed: string | undefined): Action {
  return (snapshot) => {
    const source = snapshot.source(ref.file);
    const checklist = readChecklist(source);
    const twins = checklist[ref.list].filter((entry) => labelOf(entry) === ref.label);
    const entry = twins.length === ref.twin[1] ? twins[ref.twin[0]] : undefined;
    const label = truncate(ref.label, 60);
    if (!entry || (ref.details !== undefined && ref.details !== detailsOf(entry))) {
      const { obstacle } = source;
      return refuse(
        obstacle?.message ?? t('"{0}" is no longer in the checklist as it was shown.', label),
        obstacle ?? topOf(ref.file),
      );
    }

    const word = ref.list === 'steps' && state === 'passed' ? 'done' : state;
    const remark = typed === undefined ? remarkOf(entry) : oneLine(typed);
    const status = entry.state === state && isSettled(entry) ? undefined : word;
    const edits = entryEdits(source, entry, {
      status,
      remark: remark === remarkOf(entry) ? undefined : remark,
    });
    if ('kind' in edits) return edits;
    const description =
      status === undefined ? t('change the remark on "{0}"', label) : t('set "{0}" to {1}', label, status);
    const change = editFile(source, edits, description);
    if (change?.kind === 'change' && change.after) {
      const after = new Source(ref.file, change.after);
      const expected = summarize(checklist, (each) =>
        each === entry ? [state ?? each.state, remark] : standingOf(each),
      );
      if (
        summarize(readChecklist(after), standingOf) !== expected ||
        after.problems.length > source.problems.length
      )
        return refuseUnsafeEdit(source.placeAt(entry.start));
    }
    const title = word === undefined ? t('Remark on "{0}"', label) : t('Mark "{0}" {1}', label, word);
    return planOf({ title }, [change]);
  };
}

/** `completed` need not become `done`, but a missing or half-way status can still be made `pending`. */
function isSettled({ state, status }: Entry): boolean {
  return state !== 'pending' || status?.toLowerCase() === 'pending';
}

function standingOf(entry: Entry): string[] {
  return [entry.state, remarkOf(entry)];
}

function summarize({ steps, checks }: Checklist, standing: (entry: Entry) => string[]): string {
  return JSON.stringify(
    [steps, checks].map((list) => list.map((entry) => [labelOf(entry), standing(entry)])),
  );
}
