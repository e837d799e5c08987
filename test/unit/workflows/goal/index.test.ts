import { doc, itReads } from '../../../support/documents';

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
});
