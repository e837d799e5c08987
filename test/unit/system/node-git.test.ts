import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { chmodSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { NodeGit } from '../../../src/system/node-git';
import { TestProject } from '../../support/project';
import { withEnvironment } from './environment';

const status = (project: TestProject) => project.git('status', '--porcelain', '-uall');
const committed = (project: TestProject) =>
  project.git('show', '-z', '--name-only', '--no-renames', '--format=').split('\0').filter(Boolean);

/** One edited, one deleted and one new file, beside other work that is staged. */
function busyRepository() {
  const project = new TestProject({
    edited: '1',
    deleted: '2',
    staged: '3',
    '.gitignore': 'ignored',
  }).commitAll();
  project.put({ edited: 'a', new: 'b', staged: 'c', ignored: 'd' });
  rmSync(join(project.folder, 'deleted'));
  project.git('add', 'staged');
  return { project, git: new NodeGit(project.folder) };
}

describe('NodeGit', () => {
  it('commits only the named files, and leaves other work staged', async () => {
    const { project, git } = busyRepository();
    assert.deepEqual(await git.changedFiles(), ['deleted', 'edited', 'staged', 'new']);
    await git.commit(['edited', 'deleted', 'new'], 'Add');
    assert.deepEqual([committed(project), status(project)], [['deleted', 'edited', 'new'], 'M  staged\n']);
  });

  it('says what happened to each file, and what was committed last', async () => {
    const { project, git } = busyRepository();
    project.git('checkout', '--quiet', '-b', '导出');
    assert.deepEqual(
      (await git.changes())?.map(({ change, staged }) => [change, staged]),
      [
        ['deleted', false],
        ['modified', false],
        ['modified', true],
        ['new', false],
      ],
    );
    assert.deepEqual([await git.branch(), (await git.recentCommits())[0]?.subject], ['导出', 'Start']);
  });

  it('names what keeps it from committing', async () => {
    const project = new TestProject({ file: '1' });
    const git = new NodeGit(project.folder);
    assert.equal(await git.obstacle(), 'no-repository');
    assert.equal(await withEnvironment({ PATH: '' }, () => git.obstacle()), 'no-git');
    project.commitAll().git('checkout', '--quiet', '-b', 'side');
    project.git('commit', '--quiet', '--allow-empty', '--message=Side');
    project.git('checkout', '--quiet', '-');
    assert.equal(await git.obstacle(), undefined);
    spawnSync('git', ['merge', '--no-ff', '--no-commit', 'side'], { cwd: project.folder });
    assert.equal(await git.obstacle(), 'merge');
  });

  it('passes any message as it is', async () => {
    const { project, git } = busyRepository();
    const message = '--amend 修复 "a" $(b) --upload-pack=c -c core.pager=d\n\n# Body';
    await git.commit(['edited'], message);
    assert.equal(project.git('log', '-1', '--format=%B').trim(), message);
  });

  it('commits nothing when no file is named', async () => {
    const { project, git } = busyRepository();
    await git.commit([], 'Add');
    assert.equal(project.git('log', '--format=%s'), 'Start\n');
  });

  for (const [name, script, message] of [
    ['a failing hook', 'echo lint failed; exit 1', /lint failed/],
    ['a hook that fails silently', 'exit 1', /status 1/],
  ] as const) {
    it(`reports ${name}, and leaves the index as it was`, async () => {
      const { project, git } = busyRepository();
      project.put({ '.git/hooks/pre-commit': `#!/bin/sh\n${script}\n` });
      chmodSync(join(project.folder, '.git/hooks/pre-commit'), 0o755);
      const before = status(project);
      await assert.rejects(git.commit(['edited', 'deleted', 'new'], 'Add'), message);
      assert.equal(status(project), before);
    });
  }

  it('leaves the index as it was when a named file is ignored', async () => {
    const { project, git } = busyRepository();
    const before = status(project);
    await assert.rejects(git.commit(['new', 'ignored'], 'Add'), /ignored/);
    assert.equal(status(project), before);
  });

  it('works below the top, with Chinese and glob-like names', async () => {
    const project = new TestProject().commitAll();
    const names = ['-n.md', '[ab].md', '借阅 提醒.md'];
    project.put(
      Object.fromEntries(
        ['top.md', ...[...names, 'a.md'].map((name) => `应用/${name}`)].map((path) => [path, path]),
      ),
    );
    const git = new NodeGit(join(project.folder, '应用'));
    assert.deepEqual(await git.changedFiles(), ['-n.md', '[ab].md', 'a.md', '借阅 提醒.md']);
    await git.commit(names, 'Add');
    assert.deepEqual(
      committed(project),
      names.map((name) => `应用/${name}`),
    );
  });

  it("knows no changes outside a repository, in any of git's languages", async () => {
    const git = new NodeGit(new TestProject().folder);
    assert.equal(
      await withEnvironment({ LANGUAGE: 'zh_CN', LC_ALL: 'C.UTF-8' }, () => git.changedFiles()),
      undefined,
    );
  });

  it('knows no changes without git', async () => {
    const { project, git } = busyRepository();
    assert.equal(await withEnvironment({ PATH: project.folder }, () => git.changedFiles()), undefined);
  });
});
