import assert from 'node:assert/strict';
import { entryRefs, markEntry, type EntryRef } from '../../../../src/workflows/checklist/mark';
import { readChecklist, type EntryState, type ListName } from '../../../../src/workflows/checklist/read';
import { Snapshot } from '../../../../src/workspace/snapshot';
import { Source } from '../../../../src/workspace/source';

export const YAML = 'a-checklist.yaml';
export const MARKDOWN = 'a-checklist.md';

export function checklistOf(content: string | Buffer, file = YAML) {
  return readChecklist(new Source(file, Buffer.from(content)));
}

export function refTo(content: string | Buffer, list: ListName, index: number, file = YAML): EntryRef {
  return entryRefs(file, checklistOf(content, file), list)[index]!;
}

export function planMark(content: string | Buffer, ref: EntryRef, state: EntryState) {
  return markEntry(ref, state)(new Snapshot({ list: () => [], read: () => Buffer.from(content) }));
}

export function marked(content: string | Buffer, ref: EntryRef, state: EntryState): Buffer {
  const plan = planMark(content, ref, state);
  if (plan.kind === 'refusal') assert.fail(plan.message);
  return plan.changes[0]?.after ?? Buffer.from(content);
}
