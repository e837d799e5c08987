import assert from 'node:assert/strict';
import { run } from './run';
import { checklist, doc, FEATURE, projectWith } from '../../support/documents';

describe('terminal escapes in a project', () => {
  const escapes = String.raw`"red\e[31m\e]0;title\a\x9b2J"`;
  const project = projectWith(FEATURE, {
    'design.md': doc('approved', 'Text\n', `summary: ${escapes}`),
    'checklist.yaml': checklist(['pending']).replace('Step 1', escapes),
    'red\u009B.md': doc('a: b'),
  });

  for (const command of [
    'status',
    'show export',
    'show export --json',
    'prompt export',
    'doctor',
    'step export 1 done --dry-run',
  ]) {
    it(`are harmless in "${command}"`, () => {
      const { stdout, stderr } = run(project, command.split(' '));
      assert.match(stdout, /red/);
      assert.doesNotMatch(stdout + stderr, /(?!\n)\p{Cc}/u);
    });
  }
});
