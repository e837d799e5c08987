import assert from 'node:assert/strict';
import { NodeFiles } from '../../../src/system/node-files';
import type { Action } from '../../../src/workspace/plan';
import { Project } from '../../../src/workspace/project';
import type { Buffers } from '../../../src/workspace/writer';
import { TestProject } from '../../support/project';
import { assertRefused, planned, replacing } from './support';

const approve = replacing('draft', 'approved', ['a.md']);

describe('applying a plan', () => {
  it('takes in an edit made since the plan was shown', async () => {
    const project = new TestProject({ 'a.md': 'draft' });
    const shown = planned(approve(project.snapshot()));
    project.put({ 'a.md': 'new line\ndraft' });
    await project.apply(approve, shown);
    assert.equal(project.text('a.md'), 'new line\napproved');
  });

  it('refuses a gate whose subject changed since it was shown', async () => {
    const project = new TestProject({ 'a.md': 'draft', 'design.md': 'one' });
    const gate: Action = (snapshot) => ({
      ...planned(approve(snapshot)),
      gate: { verb: 'Approve', advice: [], subject: snapshot.source('design.md').text },
    });
    const shown = planned(gate(project.snapshot()));
    project.put({ 'design.md': 'two' });
    assertRefused(await project.apply(gate, shown), /changed after this was shown/);
    assert.equal(project.text('a.md'), 'draft');
  });

  /** An agent writes just after each of the first plans is made. */
  function interrupted(project: TestProject, times: number): Action {
    let written = 0;
    return (snapshot) => {
      const plan = approve(snapshot);
      if (written < times) project.put({ 'a.md': `draft ${++written}` });
      return plan;
    };
  }

  it('plans again when a file changes between reading and writing', async () => {
    const project = new TestProject({ 'a.md': 'draft' });
    await project.perform(interrupted(project, 3));
    assert.equal(project.text('a.md'), 'approved 3');
  });

  it('gives up on a file that never rests', async () => {
    const project = new TestProject({ 'a.md': 'draft' });
    assertRefused(await project.perform(interrupted(project, Infinity)), /keeps changing a\.md/);
    assert.match(project.text('a.md'), /^draft/);
  });

  it('does not create over a file', async () => {
    const project = new TestProject({ 'a.md': 'mine' });
    assertRefused(await project.perform(replacing('', 'new', [], ['a.md'])), /already exists/);
  });

  it('leaves no scratch folder when there is nothing to change', async () => {
    const project = new TestProject({ 'a.md': 'approved' });
    await project.perform(approve);
    await project.undo();
    await project.writer.recover();
    assert.equal(project.has('.stablehand'), false);
  });
});

describe('a file with unsaved edits', () => {
  const both = replacing('draft', 'approved', ['a.md', 'b.md']);

  function open(edit: Buffers['edit']) {
    const disk = new TestProject({ 'a.md': 'draft', 'b.md': 'draft' });
    const textOf = (path: string) => (path === 'a.md' ? 'typed draft' : undefined);
    return { disk, project: new Project(new NodeFiles(disk.folder), disk.writer, { textOf, edit }) };
  }

  it('is changed in its buffer, and the other files on disk', async () => {
    const edited: unknown[] = [];
    const { disk, project } = open((changes) => {
      edited.push(...changes.map(({ path, edits }) => [path, edits]));
      return Promise.resolve();
    });
    await project.perform(both);
    assert.deepEqual(edited, [['a.md', [{ start: 6, end: 11, text: 'approved' }]]]);
    assert.deepEqual([disk.text('a.md'), disk.text('b.md')], ['draft', 'approved']);
  });

  it('puts the other files back when its buffer cannot be changed', async () => {
    const { disk, project } = open(() => Promise.reject(new Error('closed')));
    await assert.rejects(project.perform(both), /closed/);
    assert.deepEqual([disk.text('b.md'), project.lastAction], ['draft', undefined]);
  });
});
