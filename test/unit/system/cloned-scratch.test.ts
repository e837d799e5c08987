import assert from 'node:assert/strict';
import { join } from 'node:path';
import { sha256 } from '../../../src/text/digest';
import { TestProject, under, type Tree } from '../../support/project';
import { assertRefused, planned, replacing } from '../workspace/support';

function clone(scratch: Tree) {
  const outer = new TestProject({ 'outside.md': 'old' });
  const files = { 'a.md': 'old', 'src/b.ts': '', ...under('.stablehand', scratch) };
  return { outer, project: new TestProject(files, join(outer.folder, 'clone')) };
}

function journal(path: string, after: string | null = null): Tree {
  return {
    'journal.json': JSON.stringify({ files: [{ path, before: 'ZXZpbA==', after }], createdFolders: [path] }),
  };
}

function history(path: string, spans: number[][] | null): Tree {
  const edits = spans?.map(([start, end]) => ({ start, end, text: 'evil' })) ?? null;
  const files = [{ path, digest: sha256('old'), edits }];
  return { 'undo.json': JSON.stringify([{ title: 'T\u001B[2J', time: 1, files, createdFolders: [] }]) };
}

describe('a scratch folder that came with a clone', () => {
  for (const [name, scratch] of Object.entries<Tree>({
    'a journal that is cut short': { 'journal.json': '{"files":[' },
    'a journal of another shape': { 'journal.json': '{"files":[1]}' },
    'a journal naming a file outside': journal('../outside.md', sha256('old')),
    'a journal naming a git hook': journal('.git/hooks/pre-commit'),
    'a journal naming a folder': journal('src'),
    'a journal naming a path below a file': journal('a.md/b'),
    'a journal naming a missing folder': journal('gone/b'),
    'a journal naming an impossible path': journal('a\0b'),
    'folders in place of its files': {
      'journal.json/a': '',
      'undo.json/a': '',
      [`.${sha256('undo.json').slice(0, 12)}.stablehand-tmp/a`]: '',
    },
    'a file in place of the lock': { lock: '' },
    'a lock that names no process': { 'lock/anything': '' },
  })) {
    it(`neither harms nor blocks with ${name}`, async () => {
      const { outer, project } = clone(scratch);
      const before = project.tree();
      planned(await project.perform(replacing('old', 'new', ['a.md'])));
      assert.equal(project.text('a.md'), 'new');
      planned(await project.undo());
      assert.deepEqual(
        [project.tree(), project.has('.git'), outer.text('outside.md')],
        [before, false, 'old'],
      );
    });
  }

  for (const [name, scratch, message] of [
    ['that removes a file outside', history('../outside.md', null), /cannot be undone/],
    [
      'whose edits overlap',
      history('a.md', [
        [0, 2],
        [1, 3],
      ]),
      /^"T \[2J" cannot be undone/,
    ],
    ['whose edit lies past the end', history('a.md', [[0, 2 ** 50]]), /cannot be undone/],
    ['naming an impossible path', history('a\0b', null), /nothing to undo/],
  ] as const) {
    it(`refuses an undo ${name}`, async () => {
      const { outer, project } = clone(scratch);
      assertRefused(await project.undo(), message);
      assert.deepEqual([project.text('a.md'), outer.text('outside.md')], ['old', 'old']);
    });
  }
});
