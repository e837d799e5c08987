import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { TestProject } from '../../support/project';
import { planned, replacing } from '../workspace/support';

const start = (...args: string[]) =>
  fork(join(__dirname, 'writing-process.ts'), args, { execArgv: ['--import=tsx'] });

describe('after a process is killed part-way through a plan', () => {
  let killed: TestProject;
  let project: TestProject;

  before(async () => {
    killed = new TestProject({ 'a.md': 'old', 'b.md': 'old' });
    await once(start(killed.folder, 'die'), 'exit');
    assert.deepEqual(
      [killed.text('a.md'), killed.has('x/c.md'), killed.has('x/last.md')],
      ['new', true, false],
    );
  });

  beforeEach(() => {
    project = new TestProject();
    cpSync(killed.folder, project.folder, { recursive: true });
  });

  it('recovery breaks its lock and takes back all it wrote', async () => {
    assert.ok(project.has('.stablehand/lock'));
    await project.writer.recover();
    assert.deepEqual(project.tree(), { 'a.md': Buffer.from('old'), 'b.md': Buffer.from('old') });
    assert.deepEqual(
      ['x', '.stablehand/lock', '.stablehand/journal.json'].filter((path) => project.has(path)),
      [],
    );
  });

  it('recovery keeps what someone has written since', async () => {
    project.put({ 'a.md': 'mine', 'x/c.md': 'mine' });
    await project.writer.recover();
    assert.deepEqual(
      ['a.md', 'b.md', 'x/c.md'].map((path) => project.text(path)),
      ['mine', 'old', 'mine'],
    );
  });

  it('the next action starts from the files as they were', async () => {
    planned(await project.perform(replacing('old', 'next', ['a.md'], ['d.md'])));
    assert.deepEqual([project.text('a.md'), project.text('b.md')], ['next', 'old']);
  });
});

describe('the lock', () => {
  it('loses no update while two processes race through 1,000 actions', async function () {
    const actions = 1000;
    this.timeout(actions * 200);
    const project = new TestProject({ 'a.md': '', 'b.md': '' });
    const racers = [1, 2].map(() => start(project.folder, 'count', String(actions / 2)));
    await Promise.all(racers.map((racer) => once(racer, 'message')));
    for (const racer of racers) racer.send('go');
    const exits = await Promise.all(racers.map((racer) => once(racer, 'exit')));
    assert.deepEqual(exits, [
      [0, null],
      [0, null],
    ]);
    assert.deepEqual(
      [project.text('a.md'), project.text('b.md')],
      ['1'.repeat(actions), '1'.repeat(actions)],
    );
  });

  it('lets one holder work at a time within a process', async () => {
    const { writer } = new TestProject();
    const events: string[] = [];
    const work = async () => {
      events.push('in');
      await new Promise(setImmediate);
      events.push('out');
    };
    await Promise.all([writer.withLock(work), writer.withLock(work)]);
    assert.deepEqual(events, ['in', 'out', 'in', 'out']);
  });

  it('is broken when another machine left it long ago', async () => {
    const owner = '.stablehand/lock/0123456789ab.1.id';
    const project = new TestProject({ [owner]: '' });
    utimesSync(join(project.folder, owner), 1000, 1000);
    assert.equal(await project.writer.withLock(() => Promise.resolve(project.has(owner))), false);
  });
});
