import assert from 'node:assert/strict';
import { confine } from '../../../src/system/confine';
import { newRoadmap } from '../../../src/workflows/roadmap/create';
import { createFile, moveFile } from '../../../src/workspace/plan';
import { windowsFault } from '../../../src/workspace/windows-names';
import { SETTINGS, TestProject } from '../../support/project';
import { assertRefused } from './support';

describe('names on Windows and macOS', () => {
  const project = new TestProject({ 'docs/Guide.md': '', 'docs/other.md': '' });

  it("refuses a device's name for a new file or folder, on every system", () => {
    for (const path of ['con.md', 'docs/NUL', 'aux/a.md', 'lpt1.tar.gz'])
      assertRefused(createFile(project.snapshot(), path, '', ''), /Windows reserves/);
    assertRefused(moveFile(project.snapshot(), 'docs/other.md', 'prn.md'), /Windows reserves/);
    const roadmap = newRoadmap({ root: '.codestable', slug: 'con', summary: 'Con', settings: SETTINGS });
    assertRefused(roadmap(project.snapshot()), /Windows reserves the name "con"/);
    for (const path of ['console.md', 'con-design.md', '2026-05-20-aux/a.md', 'com10'])
      assert.equal(createFile(project.snapshot(), path, '', '').kind, 'change');
  });

  it('refuses a new name that differs from another only in case', () => {
    for (const path of ['docs/guide.md', 'Docs/new.md'])
      assertRefused(createFile(project.snapshot(), path, '', ''), /for the same name/);
    assertRefused(moveFile(project.snapshot(), 'docs/other.md', 'docs/GUIDE.md'), /for the same name/);
    assert.equal(moveFile(project.snapshot(), 'docs/Guide.md', 'docs/guide.md').kind, 'change');
  });

  it('knows the paths that Windows would take for others', () => {
    for (const path of ['a./b', 'a/b ', 'a.md:stream', 'C:/a', '..\\a', 'a/con.md', 'why?.md'])
      assert.ok(windowsFault(path), path);
    for (const path of ['../a', '.codestable/设计 稿.md', 'a.b/c'])
      assert.equal(windowsFault(path), undefined);
  });

  it("never writes into git's folder by another of its names", () => {
    for (const folder of ['.GIT', '.git.', '.git ', 'GIT~1'])
      assert.throws(() => confine(project.folder, `${folder}/config`), /git's own folder/);
    confine(project.folder, '.github/a');
  });
});
