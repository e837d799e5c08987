import assert from 'node:assert/strict';
import {
  createFile,
  editFile,
  planOf,
  type Action,
  type Plan,
  type Refusal,
} from '../../../src/workspace/plan';

/** An action that replaces a word in some files and creates others. */
export function replacing(
  word: string,
  text: string,
  paths: readonly string[],
  created: readonly string[] = [],
): Action {
  return (snapshot) =>
    planOf({ title: `${word} to ${text}` }, [
      ...paths.map((path) => {
        const source = snapshot.source(path);
        const start = source.text.indexOf(word);
        return editFile(source, start < 0 ? [] : [{ start, end: start + word.length, text }], 'replace');
      }),
      ...created.map((path) => createFile(snapshot, path, text, 'create')),
    ]);
}

export function assertRefused(outcome: Plan | Refusal, message: RegExp): void {
  assert.ok(outcome.kind === 'refusal', 'It was not refused');
  assert.match(outcome.message, message);
}

export function planned(outcome: Plan | Refusal): Plan {
  if (outcome.kind === 'refusal') assert.fail(outcome.message);
  return outcome;
}
