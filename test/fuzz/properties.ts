// What must hold for any input, besides that nothing throws or hangs.
import assert from 'node:assert/strict';
import { applyEdits, inTextOrder, type Span } from '../../src/text/edits';
import { iconv } from '../../src/text/libraries';
import { isWithin, resolvePath } from '../../src/workspace/files';
import { isMove, type FileChange, type Plan } from '../../src/workspace/plan';
import type { Snapshot } from '../../src/workspace/snapshot';
import { Source } from '../../src/workspace/source';
import { planUndo, undoStepsOf } from '../../src/workspace/undo';

export function pick<T>(options: readonly T[], choice: number): T | undefined {
  return options[choice % options.length];
}

export function assertWithin(spans: Iterable<Span>, outer: Span, what: string): void {
  for (const { start, end } of spans) {
    assert.ok(outer.start <= start && start <= end && end <= outer.end, `${what} is out of its range`);
  }
}

export function wholeOf(text: string): Span {
  return { start: 0, end: text.length };
}

/** The new bytes are the old ones with the declared edits, and nothing else. */
export function assertExact({ path, before, after, edits }: FileChange): void {
  if (!before || !after) return;
  const { text, encoding } = new Source(path, before);
  assertWithin(edits, wholeOf(text), 'An edit');
  const encode = (part: string): Buffer => iconv().encode(part, encoding.charset);
  const mark = before.subarray(0, encoding.markLength);
  // A few characters have two spellings in GB18030, and then the bytes cannot be foretold from the text.
  if (!Buffer.concat([mark, encode(text)]).equals(before)) return;
  const expected = Buffer.concat([mark, encode(applyEdits(text, inTextOrder(edits)))]);
  assert.ok(after.equals(expected), 'Bytes outside the edits changed');
}

/** A plan writes exactly, within the folder that it is about, and Undo gives back every byte. */
export function assertSound(snapshot: Snapshot, outcome: Plan | { kind: string }, folder: string): void {
  if (!('changes' in outcome)) return;
  const paths = outcome.changes.map(({ path }) => path);
  assert.equal(new Set(paths).size, paths.length, 'A plan changes one file twice');
  for (const change of outcome.changes) {
    assert.ok(isWithin(resolvePath('', change.path) ?? '..', folder), 'A plan writes outside its root');
    assertExact(change);
  }
  if (outcome.changes.some(isMove)) return;

  const written = new Map(outcome.changes.map(({ path, after }) => [path, after ?? Buffer.alloc(0)]));
  const record = { title: '', time: 0, createdFolders: [], ...undoStepsOf(outcome, snapshot) };
  const undo = planUndo(snapshot.with(written), record);
  assert.ok(undo.kind === 'plan', 'Undo is refused');
  for (const { path, after } of undo.changes) {
    const original = outcome.changes.find((change) => change.path === path)?.before ?? null;
    assert.ok(after && original ? after.equals(original) : after === original, 'Undo leaves other bytes');
  }
}
