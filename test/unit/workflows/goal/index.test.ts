import assert from 'node:assert/strict';
import { drop } from '../../../../src/guidance/actions';
import { doc, itReads, projectWith } from '../../../support/documents';
import { SETTINGS } from '../../../support/project';

describe('the phase of a goal', () => {
  itReads('.codestable/goals/2026-05-05-speed', [
    ['an active state', { 'state.yaml': 'status: active\n' }, 'active agent continue'],
    ['a blocked state', { 'state.yaml': 'status: blocked\n' }, 'active person review'],
    [
      'a complete state beside a stale goal',
      { 'state.yaml': 'status: complete\n', 'goal.md': doc('active') },
      'done',
    ],
    ['only notes', { 'notes.md': doc() }, 'unknown person repair !unknown-phase'],
  ]);

  it('is dropped in the file that it is read from', async () => {
    const project = projectWith('.codestable/goals/speed', {
      'state.yaml': 'status: active\n',
      'goal.md': doc('active'),
    });
    await project.perform(drop(project.item('goal/speed'), SETTINGS, 'Fast enough'));
    assert.equal(
      project.text('.codestable/goals/speed/state.yaml'),
      'status: dropped\ndropped_reason: Fast enough\n',
    );
  });
});
