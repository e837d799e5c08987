import assert from 'node:assert/strict';
import { chmodSync, lstatSync, readdirSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { TestProject } from '../../support/project';
import { assertRefused, planned, replacing } from '../workspace/support';

const FILES = { 'a.md': 'old', 'b.md': 'old' };
const edit = (...created: string[]) => replacing('old', 'new', ['a.md', 'b.md'], created);

describe('NodeWriter', () => {
  it('leaves nothing for git to see but the changes', async () => {
    const project = new TestProject(FILES).commitAll();
    await project.perform(edit('x/c.md'));
    assert.equal(project.git('status', '--porcelain', '-uall'), ' M a.md\n M b.md\n?? x/c.md\n');
    assert.deepEqual(readdirSync(join(project.folder, '.stablehand')).sort(), ['.gitignore', 'undo.json']);
  });

  it('keeps the mode', async () => {
    const project = new TestProject(FILES);
    const path = join(project.folder, 'a.md');
    chmodSync(path, 0o750);
    const { mode } = statSync(path);
    await project.perform(edit());
    assert.deepEqual([project.text('a.md'), statSync(path).mode], ['new', mode]);
  });

  it('changes no file when one is read-only', async () => {
    const project = new TestProject(FILES);
    chmodSync(join(project.folder, 'b.md'), 0o444);
    assertRefused(await project.perform(edit()), /b\.md was not written: it is read-only/);
    assert.equal(project.text('a.md'), 'old');
  });

  for (const [name, created] of [
    ['a name is too long', [`x/${'n'.repeat(300)}/c.md`]],
    ['a file is in the way of a folder', ['x/c', 'x/c/d.md']],
  ] as const) {
    it(`takes back its writes when ${name}, and can write again`, async () => {
      const project = new TestProject(FILES);
      const before = project.tree();
      assertRefused(await project.perform(edit(...created)), /^x\/.* was not written/);
      assert.deepEqual([project.tree(), project.has('x')], [before, false]);
      planned(await project.perform(edit()));
    });
  }

  it('writes through a link inside the project, and keeps the link', async () => {
    const project = new TestProject(FILES);
    symlinkSync('a.md', join(project.folder, 'link.md'));
    await project.perform(replacing('old', 'new', ['link.md']));
    assert.deepEqual(
      [project.text('a.md'), lstatSync(join(project.folder, 'link.md')).isSymbolicLink()],
      ['new', true],
    );
  });
});

describe('confinement', () => {
  const cases: [name: string, links: Record<string, string>, path: string, cause: RegExp][] = [
    ['a path that climbs out', {}, '../c.md', /outside the project/],
    ['a neighbour with a longer name', {}, '../project2/c.md', /outside the project/],
    ['a linked folder', { out: '..' }, 'out/new/c.md', /outside the project/],
    ['a broken link', { out: '../missing' }, 'out/c.md', /outside the project/],
    ["git's folder", {}, '.Git/hooks/pre-commit', /git's own folder/],
    ['a scratch folder linked outside', { '.stablehand': '..' }, 'c.md', /must be a folder/],
    ['a scratch folder linked to the sources', { '.stablehand': 'src' }, 'c.md', /must be a folder/],
  ];
  for (const [name, links, path, cause] of cases) {
    it(`refuses ${name}`, async () => {
      const outer = new TestProject();
      const project = new TestProject({ ...FILES, 'src/a.ts': '' }, join(outer.folder, 'project'));
      for (const [link, target] of Object.entries(links)) symlinkSync(target, join(project.folder, link));
      assertRefused(await project.perform(edit(path)), cause);
      assert.deepEqual(readdirSync(outer.folder), ['project']);
      assert.deepEqual([project.text('a.md'), project.has('src/.gitignore')], ['old', false]);
    });
  }

  it('refuses a file that links outside', async () => {
    const outside = new TestProject(FILES);
    const project = new TestProject({ 'a.md': 'old' });
    symlinkSync(join(outside.folder, 'b.md'), join(project.folder, 'b.md'));
    assertRefused(await project.perform(edit()), /outside the project/);
    assert.deepEqual([project.text('a.md'), outside.text('b.md')], ['old', 'old']);
  });
});
