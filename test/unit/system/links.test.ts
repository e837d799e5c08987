import assert from 'node:assert/strict';
import { renameSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { NodeFiles } from '../../../src/system/node-files';
import { design, FEATURE } from '../../support/documents';
import { TestProject } from '../../support/project';
import { json, run } from '../cli/run';
import { withEnvironment } from './environment';

function link(project: TestProject, path: string, target: string, type: 'file' | 'dir' = 'dir'): void {
  symlinkSync(target, join(project.folder, path), type);
}

describe('reading through links', () => {
  const outside = () => new TestProject({ 'design.md': design(), 'deep/note.md': 'private' });

  it('stays inside the project, whether or not the folders were listed first', () => {
    const [other, project] = [outside(), new TestProject({ 'docs/own.md': 'own' })];
    link(project, 'docs/file.md', join(other.folder, 'design.md'), 'file');
    link(project, 'docs/folder', other.folder);
    link(project, 'docs/alias.md', 'own.md', 'file');
    const { files } = project;
    for (const listed of [[], ['', 'docs']]) {
      for (const folder of listed) files.list(folder);
      for (const path of ['docs/file.md', 'docs/folder/deep/note.md'])
        assert.throws(() => files.read(path), /outside the project/);
      for (const path of ['docs/folder', 'docs/folder/deep', '..'])
        assert.throws(() => files.list(path), /outside the project/);
      assert.equal(String(files.read('docs/alias.md')), 'own');
    }
  });

  it('notices a folder that has become a link since it was listed', async () => {
    const project = new TestProject({ 'deep/note.md': 'own' });
    for (const folder of ['', 'deep']) project.files.list(folder);
    await Promise.resolve();
    renameSync(join(project.folder, 'deep'), join(project.folder, 'was'));
    link(project, 'deep', join(outside().folder, 'deep'));
    assert.throws(() => project.files.read('deep/note.md'), /outside the project/);
  });

  it('shows a unit that leads outside with a problem, and none of its text', () => {
    const project = new TestProject({ '.codestable/features/.gitkeep': '' });
    link(project, FEATURE, outside().folder);
    const [item] = project.index().items;
    assert.deepEqual([item?.phase, item?.title], ['unknown', 'export']);
    assert.ok(item?.problems.some(({ message }) => message.includes('outside the project')));
  });

  it('follows a root that is kept elsewhere, but not one that is any other folder', () => {
    const kept = new TestProject({ [`${FEATURE}/design.md`]: design() });
    const [project, hostile] = [new TestProject(), new TestProject()];
    link(project, '.codestable', join(kept.folder, '.codestable'));
    assert.equal(project.index().items[0]?.phase, 'design');
    link(hostile, '.codestable', outside().folder);
    assert.throws(() => hostile.files.read('.codestable/deep/note.md'), /outside the project/);
  });

  it("follows the user's own links in the home folder", async () => {
    const home = new TestProject();
    link(home, '.claude', outside().folder);
    const read = () => new NodeFiles(home.folder).read('.claude/deep/note.md');
    assert.equal(
      String(await withEnvironment({ HOME: home.folder, USERPROFILE: home.folder }, read)),
      'private',
    );
  });
});

describe('loops of links', () => {
  it('stop no command, and hide no other work', () => {
    const project = new TestProject({
      [`${FEATURE}/design.md`]: `${design()}\nSee \`gone.ts:1\`.\n`,
      '.codestable/compound/note.md': '# Note\n',
      'src/a.ts': '',
    });
    for (const folder of [FEATURE, '.codestable/compound', '.codestable/features', 'src']) {
      link(project, `${folder}/up`, '..');
      link(project, `${folder}/here`, '.');
      link(project, `${folder}/self.md`, 'self.md', 'file');
    }
    link(project, '.codestable/issues', 'issues');

    const { items } = json(project, 'status') as { items: { id: string; phase: string }[] };
    assert.equal(items.find(({ id }) => id === 'feature/2026-05-01-export')?.phase, 'design');
    assert.match(run(project, ['doctor']).stdout, /links form a loop/);
    assert.match(run(project, ['search', '--dir', '.', '--query', 'CSV']).stdout, /^Found 1 document/);
    assert.match(run(project, ['new', 'issue', 'crash', '--summary', 'Crash']).stderr, /links form a loop/);
  });
});
