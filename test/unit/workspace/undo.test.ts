import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { TestProject } from '../../support/project';
import { ENCODINGS } from '../text/support';
import { assertRefused, planned, replacing } from './support';

const approve = replacing('草稿', 'approved', ['a.md', 'b.md'], ['new/deep/c.md']);

async function approved(encode = ENCODINGS['UTF-8']) {
  const project = new TestProject({ 'a.md': encode('借阅提醒\r\n草稿\n'), 'b.md': '草稿' });
  const before = project.tree();
  planned(await project.perform(approve));
  return { project, before };
}

describe('Undo Last Action', () => {
  for (const [name, encode] of Object.entries(ENCODINGS)) {
    it(`restores every byte of ${name}, and removes what was created`, async () => {
      const { project, before } = await approved(encode);
      assert.deepEqual(project.bytes('a.md'), encode('借阅提醒\r\napproved\n'));
      planned(await new TestProject({}, project.folder).undo());
      assert.deepEqual([project.tree(), project.has('new')], [before, false]);
    });
  }

  it('restores GBK text where the action left only ASCII', async () => {
    const project = new TestProject({ 'a.md': ENCODINGS.GBK('status: 草稿\n') });
    await project.perform(replacing('草稿', 'approved', ['a.md']));
    await project.undo();
    assert.deepEqual(project.bytes('a.md'), ENCODINGS.GBK('status: 草稿\n'));
  });

  it('goes back one action at a time, until none is left', async () => {
    const { project, before } = await approved();
    await project.perform(replacing('approved', 'done', ['b.md']));
    assert.equal(planned(await project.undo()).title, 'Undo "approved to done"');
    assert.equal(project.text('b.md'), 'approved');
    await project.undo();
    assert.deepEqual(project.tree(), before);
    assertRefused(await project.undo(), /nothing to undo/);
  });

  it('keeps a created folder that has gained a file', async () => {
    const { project } = await approved();
    project.put({ 'new/mine.md': 'mine' });
    await project.undo();
    assert.deepEqual([project.has('new/mine.md'), project.has('new/deep')], [true, false]);
  });

  for (const path of ['b.md', 'new/deep/c.md']) {
    it(`changes nothing once ${path} was edited or deleted`, async () => {
      const { project } = await approved();
      project.put({ [path]: 'approved, and more' });
      const edited = project.tree();
      assertRefused(await project.undo(), /\.md has changed since/);
      assert.deepEqual(project.tree(), edited);
      rmSync(join(project.folder, path));
      assertRefused(await project.undo(), /\.md has changed since/);
    });
  }
});
