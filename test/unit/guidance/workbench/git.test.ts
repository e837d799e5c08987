import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { cleanUp, planCleanUp, type CleanUpOptions } from '../../../../src/guidance/workbench/clean-up';
import { fetchOrigin, readGit } from '../../../../src/guidance/workbench/git-health';
import { NodeRepository } from '../../../../src/system/node-repository';
import { askPullRequest } from '../../../../src/system/pull-request';
import type { PullRequestAnswer } from '../../../../src/workspace/repository';
import { benchOf, DOCUMENTS, pathWithGh, PushedProject } from '../../../support/codesop';
import { TestProject, under } from '../../../support/project';
import { withEnvironment } from '../../system/environment';

const OPEN = { number: 7, title: 'Export', url: 'https://example.invalid/7' };

async function health({ folder }: TestProject, answer: PullRequestAnswer = 'none') {
  const git = await readGit(new NodeRepository(folder), () => answer);
  assert.ok(git.kind === 'git', JSON.stringify(git));
  return git;
}

async function preview(project: TestProject, options?: CleanUpOptions) {
  const plan = planCleanUp(await health(project), options);
  assert.ok(plan.kind === 'clean-up', JSON.stringify(plan));
  return plan;
}

const names = (branches: readonly { name: string }[]) => branches.map(({ name }) => name);

describe('git health', () => {
  it("lists the work branches that origin's default branch contains", async () => {
    const project = new PushedProject();
    for (const name of ['feat/导出', 'fix/a/b', 'release/1']) project.mergeOnOrigin(name);
    project.git('tag', 'fix/a/b', 'main');
    project.startBranch('chore/open');
    assert.deepEqual(names((await health(project)).orphans), ['feat/导出', 'fix/a/b']);
    const leftover = async (answer: PullRequestAnswer) => (await health(project, answer)).leftover;
    assert.deepEqual(
      [await leftover('none'), await leftover('unknown'), await leftover(OPEN)],
      [true, 'unknown', false],
    );
  });

  it('follows origin/HEAD, and knows only what was fetched', async () => {
    const project = new PushedProject();
    project.git('push', '--quiet', 'origin', 'main:trunk');
    project.git('remote', 'set-head', 'origin', 'trunk');
    project.startBranch('feat/a');
    project.git('push', '--quiet', 'origin', 'feat/a');
    project.origin.git('branch', '--force', 'trunk', 'feat/a');
    assert.deepEqual((await health(project)).orphans, []);
    assert.equal(await fetchOrigin(project.repository), undefined);
    assert.deepEqual(names((await health(project)).orphans), ['feat/a']);

    project.git('remote', 'set-url', 'origin', join(project.origin.folder, 'gone'));
    assert.match((await fetchOrigin(project.repository))?.message ?? '', /Git failed: .*gone/);
  });

  it('gives up a fetch that is cancelled while origin is silent', async () => {
    const project = new PushedProject();
    const cancel = new AbortController();
    const silent = createServer((socket) => {
      socket.resume();
      cancel.abort();
    });
    await once(silent.listen(0, '127.0.0.1'), 'listening');
    project.git(
      'remote',
      'set-url',
      'origin',
      `git://127.0.0.1:${(silent.address() as AddressInfo).port}/shop`,
    );
    const refusal = await fetchOrigin(project.repository, cancel.signal);
    // It closes only once git has hung up.
    await once(silent.close(), 'close');
    assert.equal(refusal?.message, 'The fetch was cancelled.');
  });

  it('has a state for no repository, no commits, no remote, a detached HEAD, no git and no trust', async () => {
    const project = new TestProject({ a: '' });
    const repository = new NodeRepository(project.folder);
    assert.equal((await readGit(repository)).kind, 'no-repository');
    project.git('init', '--quiet', '--initial-branch=start');
    const { branch, head, commits, origin } = await health(project);
    assert.deepEqual([branch, head, commits, origin], ['start', undefined, [], undefined]);
    project.commitAll().git('switch', '--quiet', '--detach');
    const detached = await health(project);
    assert.deepEqual([detached.branch, detached.leftover], [undefined, false]);
    assert.match(JSON.stringify(planCleanUp(detached)), /no remote/);
    assert.equal((await withEnvironment({ PATH: project.folder }, () => readGit(repository))).kind, 'no-git');
    assert.equal((await readGit(undefined)).kind, 'restricted');
  });

  it('sees drift until a document at the top changes, and counts a rename by its destination', async () => {
    const project = new TestProject(DOCUMENTS).commitAll();
    const drift = async () => (await benchOf(project)).drift;
    assert.equal(await drift(), false);
    project.put({ 'docs/PRD.md': '' });
    project.git('mv', 'README.md', 'docs/README.md');
    assert.equal(await drift(), true);
    project.put({ 'CLAUDE.md': 'New' });
    assert.equal(await drift(), false);
    assert.equal((await benchOf(new TestProject())).drift, 'unknown');
  });

  it('counts a change beside a nested project as dirty, but not as drift', async () => {
    const top = new PushedProject(under('app', DOCUMENTS));
    top.put({ 'lib/a.js': '' });
    const { git, drift } = await benchOf(new TestProject({}, join(top.folder, 'app')));
    assert.deepEqual([planCleanUp(git).kind, drift], ['refusal', false]);
  });
});

describe('Clean Up', () => {
  it('deletes merged branches, but not an unmerged one, the current one or that of a worktree', async () => {
    const project = new PushedProject();
    for (const name of ['feat/done', 'feat/held', 'feat/here']) project.mergeOnOrigin(name);
    project.git('worktree', 'add', '--quiet', join(new TestProject().folder, 'held'), 'feat/held');
    project.startBranch('fix/open');
    project.git('switch', '--quiet', 'feat/here');
    const main = project.git('rev-parse', 'main');

    assert.equal((await preview(project, { stay: true })).switchTo, undefined);
    const shown = await preview(project);
    assert.deepEqual([shown.switchTo, names(shown.kept)], ['main', ['feat/held', 'feat/here']]);
    await cleanUp(project.repository, shown);
    assert.deepEqual(project.branches, ['feat/held', 'feat/here', 'fix/open', 'main']);
    assert.deepEqual([(await health(project)).branch, project.git('rev-parse', 'HEAD')], ['main', main]);
  });

  it('pulls only when asked, and stops where that would need a merge', async () => {
    const project = new PushedProject();
    project.mergeOnOrigin('feat/a');
    await cleanUp(project.repository, await preview(project, { pull: true }));
    assert.deepEqual([project.has('src/feat/a.js'), project.branches], [true, ['main']]);

    project.mergeOnOrigin('feat/b');
    project.commit({ local: '' });
    const done = await cleanUp(project.repository, await preview(project, { pull: true }));
    assert.match(JSON.stringify(done), /Git failed/);
    assert.deepEqual(project.branches, ['feat/b', 'main']);
  });

  it('refuses on a dirty tree, also one that became so after the preview', async () => {
    const project = new PushedProject();
    project.mergeOnOrigin('feat/a');
    const shown = await preview(project);
    project.put({ untracked: '' });
    assert.match(JSON.stringify(planCleanUp(await health(project))), /uncommitted/);
    assert.equal((await cleanUp(project.repository, shown)).kind, 'refusal');
    assert.deepEqual(project.branches, ['feat/a', 'main']);
  });

  it('keeps what gained a commit or a worktree after the preview, and what was not in it', async () => {
    const project = new PushedProject();
    for (const name of ['feat/grown', 'feat/same', 'feat/taken']) project.mergeOnOrigin(name);
    const shown = await preview(project);
    project.git('switch', '--quiet', 'feat/grown');
    project.commit({ more: '' });
    project.mergeOnOrigin('feat/later');
    project.git('worktree', 'add', '--quiet', join(new TestProject().folder, 'taken'), 'feat/taken');
    await cleanUp(project.repository, shown);
    assert.deepEqual(project.branches, ['feat/grown', 'feat/later', 'feat/taken', 'main']);
  });

  it('does not switch where that would replace an ignored file', async () => {
    const project = new PushedProject({ '.env': 'sample' });
    project.git('switch', '--quiet', '--create', 'feat/a');
    project.git('rm', '--quiet', '.env');
    project.commit({ '.gitignore': '.env', '.env': 'mine' });
    assert.match(JSON.stringify(await cleanUp(project.repository, await preview(project))), /Git failed/);
    assert.equal(project.text('.env'), 'mine');
  });
});

describe('asking gh', () => {
  before(function () {
    if (process.platform === 'win32') this.skip();
  });
  const ask = (script: string, limitMs = 20_000) =>
    withEnvironment({ PATH: pathWithGh(script) }, () =>
      askPullRequest(new TestProject().folder, 'feat/a', limitMs),
    );

  it("gives the branch's open pull request, or none", async () => {
    assert.deepEqual(await ask(`test "$6" = feat/a && echo '${JSON.stringify([OPEN])}'`), OPEN);
    assert.equal(await ask('echo []'), 'none');
  });

  it('does not know where gh fails, says something else, hangs or is missing', async () => {
    assert.deepEqual([await ask('exit 4'), await ask('echo Welcome')], ['unknown', 'unknown']);
    assert.equal(await ask('exec tail -f /dev/null', 100), 'unknown');
    const { folder } = new TestProject();
    assert.equal(await withEnvironment({ PATH: folder }, () => askPullRequest(folder, 'a')), 'unknown');
  });
});
