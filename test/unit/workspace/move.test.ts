import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readlinkSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { NodeFiles } from '../../../src/system/node-files';
import { NodeWriter } from '../../../src/system/node-writer';
import { insertAt } from '../../../src/text/edits';
import { MAX_FILE_BYTES } from '../../../src/workspace/files';
import { createFile, editFile, moveFile, planOf, type Action } from '../../../src/workspace/plan';
import { Project } from '../../../src/workspace/project';
import { TestProject } from '../../support/project';
import { assertRefused, planned } from './support';

const PICTURE = Buffer.from([0x89, 0x50, 0, 0, 1, 2, 0xff]);

function moving(...moves: readonly (readonly [string, string])[]): Action {
  return (snapshot) =>
    planOf(
      { title: 'Move' },
      moves.map(([from, to]) => moveFile(snapshot, from, to)),
    );
}

describe('a plan that moves', () => {
  it('moves files of any kind and size, and Undo brings them and their folder back', async () => {
    const project = new TestProject({
      'docs/a.png': PICTURE,
      'docs/big.md': Buffer.alloc(MAX_FILE_BYTES + 1, 'x'),
    });
    const before = project.tree();
    planned(await project.perform(moving(['docs/a.png', 'x/y/a.png'], ['docs/big.md', 'x/big.md'])));
    assert.deepEqual([project.bytes('x/y/a.png'), project.has('docs')], [PICTURE, false]);
    planned(await project.undo());
    assert.deepEqual([project.tree(), project.has('x')], [before, false]);
  });

  it('takes its edits and new files along with a folder of thousands', async () => {
    const many = Array.from({ length: 2000 }, (_, n) => [`old/${n % 40}/${n}.md`, `${n}`] as const);
    const project = new TestProject(Object.fromEntries(many));
    const before = project.tree();
    planned(
      await project.perform((snapshot) =>
        planOf({ title: 'Rename' }, [
          moveFile(snapshot, 'old', 'new'),
          editFile(snapshot.source('old/7/7.md'), [insertAt(0, 'edited ')], 'edit'),
          createFile(snapshot, 'old/added/a.md', 'added', 'create'),
        ]),
      ),
    );
    assert.deepEqual(
      [project.text('new/7/7.md'), project.text('new/added/a.md'), project.has('old')],
      ['edited 7', 'added', false],
    );
    planned(await project.undo());
    assert.deepEqual([project.tree(), project.has('new'), project.has('old/added')], [before, false, false]);
  });

  it('replaces nothing, stays in the project, and takes back the moves before a failure', async () => {
    const project = new TestProject({ 'a.md': 'a', 'b.md': 'b', 'd/c.md': 'c' });
    const before = project.tree();
    assertRefused(await project.perform(moving(['a.md', 'b.md'])), /already exists/);
    assertRefused(await project.perform(moving(['gone.md', 'x.md'])), /does not exist/);
    assertRefused(await project.perform(moving(['d', 'd/e'])), /into itself/);
    assertRefused(await project.perform(moving(['a.md', '../a.md'])), /outside the project/);
    assertRefused(await project.perform(moving(['a.md', '.git/a.md'])), /git's own folder/);
    assertRefused(await project.perform(moving(['a.md', 'x/c.md'], ['b.md', 'x/c.md'])), /exists already/);
    assert.deepEqual([project.tree(), project.has('x')], [before, false]);
  });

  it('renames a link, not what it leads to', async () => {
    const project = new TestProject({ 'real/a.md': 'a' });
    symlinkSync('real', join(project.folder, 'link'));
    assertRefused(await project.perform(moving(['link', 'x/link'])), /symbolic link/);
    planned(await project.perform(moving(['link', 'other'])));
    assert.deepEqual([readlinkSync(join(project.folder, 'other')), project.text('real/a.md')], ['real', 'a']);
  });

  it('is not undone over a new file, or after the moved one changed', async () => {
    const project = new TestProject({ 'a.md': 'a' });
    planned(await project.perform(moving(['a.md', 'b.md'])));
    project.put({ 'b.md': 'changed' });
    assertRefused(await project.undo(), /b\.md has changed since/);
    project.put({ 'a.md': 'mine', 'b.md': 'a' });
    assertRefused(await project.undo(), /a\.md already exists/);
  });

  it('waits for unsaved edits in what it moves', async () => {
    const { folder, writer } = new TestProject({ 'old/deep/a.md': 'a' });
    const project = new Project(new NodeFiles(folder), writer, {
      textOf: (path) => (path === 'old/deep/a.md' ? 'typed' : undefined),
      edit: () => Promise.resolve(),
    });
    assertRefused(await project.perform(moving(['old', 'new'])), /Save or close a\.md first/);
  });

  it("takes git's index along where it may run git, also below the top of the work tree", async () => {
    const repository = new TestProject({ 'app/文档/a.md': 'a', 'app/b.md': 'b' }).commitAll();
    repository.put({ 'app/文档/untracked.md': 'new' });
    const folder = join(repository.folder, 'app');
    const projectWith = (git: boolean) =>
      new Project(new NodeFiles(folder), new NodeWriter(folder, () => git));
    const staged = () => repository.git('diff', '--cached', '--name-status', '-z');

    planned(await projectWith(true).perform(moving(['文档', 'docs'])));
    assert.equal(staged(), 'R100\0app/文档/a.md\0app/docs/a.md\0');
    planned(await projectWith(true).undo());
    planned(await projectWith(false).perform(moving(['b.md', 'c.md'])));
    assert.equal(staged(), '');
  });

  it('loses nothing when it is killed between two moves', async () => {
    const project = new TestProject({ 'old/a.md': 'a', 'docs/b.png': PICTURE });
    const before = project.tree();
    const script = join(__dirname, '../system/moving-process.ts');
    await once(fork(script, [project.folder, 'last.png'], { execArgv: ['--import=tsx'] }), 'exit');
    assert.equal(project.text('new/a.md'), 'edited a');
    await project.writer.recover();
    assert.deepEqual([project.tree(), project.has('x')], [before, false]);
  });
});
