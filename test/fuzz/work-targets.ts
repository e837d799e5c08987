import assert from 'node:assert/strict';
import { advance, draft, drop } from '../../src/guidance/actions';
import { listNotes } from '../../src/guidance/note-list';
import { problemsIn } from '../../src/rules/check';
import { checkCodeNow } from '../../src/rules/code/check-code';
import { citingOf } from '../../src/rules/code/citations';
import { unitAt } from '../../src/rules/documents';
import { applyFix, fixAll, isEvident } from '../../src/rules/fixes';
import { entryRefs, markEntry } from '../../src/workflows/checklist/mark';
import { labelOf, readChecklist } from '../../src/workflows/checklist/read';
import { addNote } from '../../src/workflows/review/notes';
import { addEntry, editEntry, moveEntry } from '../../src/workflows/roadmap/edit';
import { setPaused } from '../../src/workflows/roadmap/pause';
import { startNext } from '../../src/workflows/roadmap/start';
import type { Answers } from '../../src/workflows/workflow';
import { isMarkdown } from '../../src/workspace/files';
import type { Item } from '../../src/workspace/item';
import type { Action } from '../../src/workspace/plan';
import type { Snapshot } from '../../src/workspace/snapshot';
import { SETTINGS } from '../support/project';
import { snapshotOf } from './corpus';
import type { Case } from './mutate';
import { assertSound, assertWithin, pick } from './properties';

/** Marking a step or check, and every edit of a roadmap. */
export function checkLists(input: Case): void {
  const snapshot = snapshotOf(input);
  const [roadmap, ...entries] = unitAt(snapshot, input.path)?.items ?? [];
  if (roadmap?.kind !== 'roadmap') {
    checkMarking(snapshot, input);
    return;
  }
  const { choice, typed } = input;
  const slug = pick(entries, choice >> 4)?.name ?? 'absent';
  const other = pick(entries, choice >> 8)?.name ?? 'absent';
  const actions: Action[] = [
    addEntry(roadmap, { slug: 'added', description: `New ${typed}`, dependsOn: [slug], notes: typed }),
    editEntry(roadmap, slug, { description: `Changed ${typed}`, notes: typed }),
    editEntry(roadmap, slug, { slug: 'renamed', minimalLoop: true }),
    editEntry(roadmap, slug, { addDependencies: [other] }),
    editEntry(roadmap, slug, { removeDependencies: [other] }),
    moveEntry(roadmap, slug, 'up'),
    moveEntry(roadmap, slug, 'down'),
    setPaused(roadmap, true),
    startNext(roadmap, SETTINGS),
    ...entries.slice(0, 3).map((entry) => drop(entry, SETTINGS, `Because ${typed}`)),
  ];
  assertSound(snapshot, pick(actions, choice)!(snapshot), roadmap.root);
}

export function checkMarking(snapshot: Snapshot, { path, choice, typed }: Case): void {
  const source = snapshot.source(path);
  const checklist = readChecklist(source);
  const list = choice % 2 === 0 || checklist.checks.length === 0 ? 'steps' : 'checks';
  const index = (choice >> 1) % checklist[list].length;
  const [entry, ref] = [checklist[list][index], entryRefs(path, checklist, list)[index]];
  if (!entry || !ref) return;
  const state = pick(['passed', 'failed', 'pending'] as const, choice >> 6)!;
  const outcome = markEntry(ref, state, typed === '' ? undefined : typed)(snapshot);
  assertSound(snapshot, outcome, path);
  if (outcome.kind === 'refusal') return;
  // An empty entry has no text to give it a place, so the parser puts it at the end of the one before.
  const later = [...checklist.steps, ...checklist.checks].filter(
    (each) => each.start > entry.start && labelOf(each) !== '',
  );
  const end = later.reduce((first, { start }) => Math.min(first, start), source.text.length);
  for (const { edits } of outcome.changes) assertWithin(edits, { start: entry.start, end }, 'A mark');
}

/** A whole unit through its workflow, every rule, its fixes, its next step and review notes. */
export function checkUnit(input: Case): void {
  const { path, choice, typed } = input;
  const snapshot = snapshotOf(input);
  const root = path.split('/', 1)[0]!;
  const unit = unitAt(snapshot, path);
  const documents = [...(unit?.documents ?? [])];
  const citing = documents.flatMap((document) => citingOf(document) ?? []);
  const problems = [...documents.flatMap(problemsIn), ...checkCodeNow(snapshot, citing)];
  for (const { line } of problems) assert.ok(Number.isInteger(line) && line > 0, 'A problem has no line');

  const fix = pick(
    problems.flatMap((problem) => problem.fix ?? []),
    choice,
  );
  if (fix) assertSound(snapshot, (choice % 3 ? applyFix(fix) : fixAll(problems, isEvident))(snapshot), root);

  const item = pick(unit?.items ?? [], choice);
  if (item) checkSteps(snapshot, item, input);
  if (!isMarkdown(path)) return;
  const noted = path.replace('/review-notes/', '/');
  const quote = snapshot.source(noted).body.slice(choice % 500, (choice % 500) + 30);
  listNotes(snapshot, noted);
  assertSound(snapshot, addNote(noted, { quote, line: 1, text: `Why ${typed}` })(snapshot), root);
}

function checkSteps(snapshot: Snapshot, item: Item, { choice, typed }: Case): void {
  let answers: Answers = {};
  let outcome = advance(item, SETTINGS)(snapshot);
  while (outcome.kind === 'question' && !(outcome.key in answers)) {
    answers = { ...answers, [outcome.key]: pick(outcome.choices, choice)?.value ?? typed };
    outcome = advance(item, SETTINGS, answers)(snapshot);
  }
  assertSound(snapshot, outcome, item.root);
  assertSound(snapshot, draft(item, SETTINGS)(snapshot), item.root);
  assertSound(snapshot, drop(item, SETTINGS, `Because ${typed}`)(snapshot), item.root);
}
