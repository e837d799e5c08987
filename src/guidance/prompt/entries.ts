// The steps and checks of a prompt: all that are open, or the one that was sent.
import { t } from '@vscode/l10n';
import { truncate } from '../../text/display';
import { entryRefs, type EntryRef } from '../../workflows/checklist/mark';
import { detailOf, isDue, labelOf, readChecklist, remarkOf } from '../../workflows/checklist/read';
import type { Entry, ListName } from '../../workflows/checklist/read';
import type { Request } from '../../workflows/workflow';
import type { Item, NextStep } from '../../workspace/item';
import { refuse, type Refusal } from '../../workspace/plan';
import { topOf } from '../../workspace/problem';
import { isRootName } from '../../workspace/roots';
import type { Snapshot } from '../../workspace/snapshot';
import { fitting, listed, withRest } from './text';

const LISTED_ENTRIES = 12;
const ENTRY_WORDS = 400;

/** A step or check: by what it says, or by its number, counted from 1. */
export type EntryChoice = EntryRef | { readonly list: ListName; readonly number: number };

export interface Focus {
  readonly list: ListName;
  readonly number: number;
  readonly entry: Entry;
  /** The numbers of the steps that are open, and come before it. */
  readonly earlier: readonly number[];
}

export function openEntries({ snapshot, item }: Request): string {
  if (item.checklist === undefined || item.phase === 'design') return '';
  const checklist = readChecklist(snapshot.source(item.checklist));
  const list = checklist.steps.some(({ state }) => state !== 'passed') ? 'steps' : 'checks';
  const open = checklist[list].flatMap((entry, index) =>
    isDue(entry, checklist[list]) ? [{ entry, line: `${index + 1}. ${entryText(entry, 160)}` }] : [],
  );
  // What failed, and what the person remarked, is the last to be cut off.
  const pressing = open.filter(({ entry }) => entry.state === 'failed' || remarkOf(entry) !== '');
  const wanted = new Set([...pressing, ...open.slice(0, LISTED_ENTRIES)].map(({ line }) => line));
  const kept = new Set(fitting([...wanted], ENTRY_WORDS));
  const shown = open.map(({ line }) => line).filter((line) => kept.has(line));
  return listed(list === 'steps' ? t('Open steps:') : t('Open checks:'), withRest(shown, open.length));
}

export function focusOn(snapshot: Snapshot, item: Item, choice: EntryChoice): Focus | Refusal {
  if (item.checklist === undefined) return refuse(t('{0} has no checklist.', item.id), item.at);
  const { list } = choice;
  const source = snapshot.source(item.checklist);
  const checklist = readChecklist(source);
  const index =
    'number' in choice
      ? choice.number - 1
      : entryRefs(source.path, checklist, list).findIndex((ref) => isSame(ref, choice));
  const entry = checklist[list][index];
  if (!entry) return refuse(absence(choice, checklist[list].length), topOf(source.path));
  const number = index + 1;
  if (entry.state === 'passed') {
    const message =
      list === 'steps' ? t('Step {0} is done already.', number) : t('Check {0} has passed already.', number);
    return refuse(message, source.placeAt(entry.start));
  }
  const before = list === 'steps' ? checklist.steps.slice(0, index) : checklist.steps;
  const earlier = before.flatMap(({ state }, place) => (state === 'passed' ? [] : [place + 1]));
  return { list, number, entry, earlier };
}

function isSame(a: EntryRef, b: EntryRef): boolean {
  return (
    a.file === b.file && a.label === b.label && a.details === b.details && a.twin.join() === b.twin.join()
  );
}

function absence(choice: EntryChoice, count: number): string {
  if (!('number' in choice))
    return t('"{0}" is no longer in the checklist as it was shown.', truncate(choice.label, 60));
  return choice.list === 'steps'
    ? t('There is no step {0}; the checklist has {1}.', choice.number, count)
    : t('There is no check {0}; the checklist has {1}.', choice.number, count);
}

/** The action that an entry is part of. Undefined while a design, a revision or a review comes first. */
export function actionOn(
  { kind, root, checklist }: Item,
  { action, at }: NextStep,
  { list, earlier }: Focus,
): string | undefined {
  // Another workflow's brief is for its next step alone, so it fits no later entry.
  if (!isRootName(root)) return at.file === checklist && earlier.length === 0 ? action : undefined;
  if (!['implement', 'verify', 'apply', 'continue'].includes(action)) return undefined;
  return kind === 'feature' && list === 'checks' ? 'verify' : action;
}

export function focusText({ list, number, entry, earlier }: Focus): string {
  const signal = detailOf(entry, 'exit_signal');
  const heading =
    list === 'steps'
      ? t('Do only step {0}, mark only that step, and then stop, whatever else this prompt says:', number)
      : t(
          'Verify only check {0}, mark only that check, and then stop, whatever else this prompt says:',
          number,
        );
  return listed(heading, [
    entryText(entry, 800),
    ...(signal ? [t('Exit signal: {0}', truncate(signal, 600))] : []),
    ...(earlier.length > 0
      ? [
          t(
            'Steps before it are still open: {0}. If it needs them, tell me.',
            truncate(earlier.join(', '), 80),
          ),
        ]
      : []),
  ]);
}

function entryText(entry: Entry, columns: number): string {
  const [label, remark] = [truncate(labelOf(entry), columns), truncate(remarkOf(entry), 2 * columns)];
  if (entry.state !== 'failed') return remark ? t('{0} (remark: {1})', label, remark) : label;
  return remark ? t('{0} (failed: {1})', label, remark) : t('{0} (failed)', label);
}
