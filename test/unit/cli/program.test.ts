import assert from 'node:assert/strict';
import { join } from 'node:path';
import { run, succeed } from './run';
import { design, FEATURE, projectWith } from '../../support/documents';
import { TestProject } from '../../support/project';

describe('the command line', () => {
  const project = projectWith(FEATURE, { 'design.md': design() }, { 'src/deep/file.ts': '' });

  for (const [args, status, message] of [
    [[], 2, /Usage:/],
    [['frobnicate'], 2, /unknown command/],
    [['status', '--nope'], 2, /unknown option/],
    [['-C', 'nowhere', 'status'], 2, /is not a folder/],
    [['-C', 'x'.repeat(300), 'status'], 2, /is not a folder/],
    [['new', 'feature', 'x'], 2, /--summary/],
    [['new', 'feature', '../x', '--summary', 'X'], 2, /A slug is/],
    [['new', 'feature', 'x', '--summary', 'X', '--severity', 'P1'], 2, /--severity is only for: issue/],
    [['step', 'export', '0', 'done'], 2, /counted from 1/],
    [['step', 'export', '1', 'failed'], 2, /done, pending/],
    [['show', 'nothing', '--json'], 1, /No item is called/],
    [['step', 'export', '1', 'done'], 1, /has no checklist/],
    [['undo'], 1, /nothing to undo/],
    [['prompt', 'export'], 1, /design\.md:2: The next step is not the agent's/],
    [['advance', 'export'], 1, /set status to approved[^]*add --yes/],
  ] as const) {
    it(`exits ${status} on "${args.join(' ')}", with a message on standard error and no change`, () => {
      const before = project.tree();
      const result = run(project, args);
      assert.deepEqual([result.status, result.stdout], [status, '']);
      assert.match(result.stderr, message);
      assert.deepEqual(project.tree(), before);
    });
  }

  it('prints help on standard output', () => {
    assert.match(succeed(project, '--help'), /^Usage: stablehand/);
  });

  it('finds the project above the folder that -C names', () => {
    assert.match(
      succeed(new TestProject(), '-C', join(project.folder, 'src/deep'), 'status'),
      /Export books/,
    );
  });
});
