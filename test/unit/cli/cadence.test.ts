import assert from 'node:assert/strict';
import { TestProject } from '../../support/project';
import { PROVISIONAL, SESSION, taskProject, UNDER_WAY } from '../../support/sessions';
import { json, run, succeed } from './run';

describe('Cadence on the command line', () => {
  it('creates a task that git ignores, without a root, and ticks its boxes', () => {
    const project = new TestProject().commitAll();
    const { id } = json(project, 'new', 'task', 'port', '--summary', 'Add a port', '--type', 'trivial');
    assert.equal(project.git('status', '--short', '-uall'), '?? .claude/.gitignore\n');
    succeed(project, 'step', 'port', '1', 'done');
    const [item] = json(project, 'status').items;
    assert.deepEqual(
      [item.id, item.type, item.phase, item.owner, item.steps],
      [id, 'trivial', 'clarification', 'clarify', { done: 1, total: 4 }],
    );
    assert.match(run(project, ['new', 'task', 'port', '--summary', 'Again']).stderr, /--fresh/);
  });

  it('confirms a type only as a gate', () => {
    const project = taskProject(PROVISIONAL);
    assert.equal(run(project, ['advance', 'late-alarm']).status, 1);
    succeed(project, 'advance', 'late-alarm', '--type', 'analysis', '--yes');
    assert.match(
      succeed(project, 'show', 'late-alarm'),
      /Owner +analyze-problem agent[^]*3\. +\[ \] +Analysis/,
    );
  });

  it('rejects a plan only as a gate, and hands the feedback on', () => {
    const project = taskProject(UNDER_WAY);
    const rejecting = ['reject-plan', 'late-alarm', '--feedback', '太大了'];
    assert.equal(run(project, rejecting).status, 1);
    assert.equal(project.text(SESSION), UNDER_WAY);
    succeed(project, ...rejecting, '--yes');
    assert.match(succeed(project, 'prompt', 'late-alarm'), /User feedback: 太大了/);
  });
});
