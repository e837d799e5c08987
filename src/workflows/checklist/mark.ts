import { t } from '@vscode/l10n';
import { truncate } from '../../text/display';
import { insertAt, type TextEdit } from '../../text/edits';
import { endOfLine, lineEndAt, startOfLine } from '../../text/lines';
import { textAt } from '../../text/yaml/nodes';
import { setFields } from '../../text/yaml/write';
import { editFile, planOf, refuse, refuseUnsafeEdit, type Action, type Refusal } from '../../workspace/plan';
import { topOf } from '../../workspace/problem';
import { Source } from '../../workspace/source';
import { labelOf, readChecklist, type Checklist, type Entry, type EntryState, type ListName } from './read';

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

function detailsOf({ written }: Entry): string {
  if (written.kind !== 'map') return '';
  const keys = [...written.fields.keys()].filter((key) => key !== 'status');
  return keys.map((key) => textAt(written, key)).join('\n');
}

export function markEntry(ref: EntryRef, state: EntryState): Action {
  return (snapshot) => {
    const source = snapshot.source(ref.file);
    const checklist = readChecklist(source);
    const twins = checklist[ref.list].filter((entry) => labelOf(entry) === ref.label);
    const entry = twins.length === ref.twin[1] ? twins[ref.twin[0]] : undefined;
    const word = ref.list === 'steps' && state === 'passed' ? 'done' : state;
    const label = truncate(ref.label, 60);
    if (!entry || (ref.details !== undefined && ref.details !== detailsOf(entry))) {
      const { obstacle } = source;
      return refuse(
        obstacle?.message ?? t('"{0}" is no longer in the checklist as it was shown.', label),
        obstacle ?? topOf(ref.file),
      );
    }

    const edits = entry.state === state && isSettled(entry) ? [] : editsFor(source, entry, word);
    if ('kind' in edits) return edits;
    const change = editFile(source, edits, t('set "{0}" to {1}', label, word));
    if (change?.kind === 'change' && change.after) {
      const after = new Source(ref.file, change.after);
      const written = readChecklist(after);
      const expected = summarize(checklist, (each) => (each === entry ? state : each.state));
      if (
        summarize(written, (each) => each.state) !== expected ||
        after.problems.length > source.problems.length
      )
        return refuseUnsafeEdit(source.placeAt(entry.start));
    }
    return planOf({ title: t('Mark "{0}" {1}', label, word) }, [change]);
  };
}

/** `completed` need not become `done`, but a missing or half-way status can still be made `pending`. */
function isSettled({ state, status }: Entry): boolean {
  return state !== 'pending' || status?.toLowerCase() === 'pending';
}

function editsFor(source: Source, { written, status, start }: Entry, word: string): TextEdit[] | Refusal {
  const { text } = source;
  switch (written.kind) {
    case 'map':
      return setFields(text, written, { status: inCaseOf(status, word) });
    case 'task':
      if (word === 'failed')
        return refuse(t('A task list has no mark for a failed check.'), source.placeAt(start));
      return [{ start: written.mark, end: written.mark + 1, text: word === 'pending' ? ' ' : 'x' }];
    case 'text': {
      // A bare text becomes a map, so that it has somewhere to keep a status.
      const before = text.slice(startOfLine(text, start), start);
      if (!/^\s*[-－]\s*$/.test(before))
        return [insertAt(start, '{item: '), insertAt(written.end, `, status: ${word}}`)];
      const indent = before.replace(/\S/g, ' ');
      const line = `${lineEndAt(text, start)}${indent}status: ${word}`;
      return [insertAt(start, 'item: '), insertAt(endOfLine(text, written.end), line)];
    }
    case 'list':
      return refuseUnsafeEdit(source.placeAt(start));
  }
}

/** `Pending` becomes `Done`, so that reopening gives back the same bytes. */
function inCaseOf(model: string | undefined, word: string): string {
  if (model && /^[A-Z_-]+$/.test(model)) return word.toUpperCase();
  return model && /^[A-Z]/.test(model) ? word.charAt(0).toUpperCase() + word.slice(1) : word;
}

function summarize({ steps, checks }: Checklist, stateOf: (entry: Entry) => EntryState): string {
  return JSON.stringify([steps, checks].map((list) => list.map((entry) => [labelOf(entry), stateOf(entry)])));
}
