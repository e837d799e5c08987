import assert from 'node:assert/strict';
import { doc, itReads, projectWith } from '../../../support/documents';

describe('the phase of an epic or a work note', () => {
  itReads('.codestable', [
    ['a proposed epic', { 'epics/sync.md': doc('proposed') }, 'proposed person approve'],
    ['an active epic', { 'epics/sync.md': doc('active') }, 'active agent continue'],
    [
      'a blocked epic',
      { 'epics/sync.md': doc('active'), 'work/epic-sync.md': doc(undefined, '', 'blocked_by: a key') },
      'active person unblock',
    ],
    ['an accepted epic', { 'epics/sync.md': doc('accepted') }, 'accepted'],
    ['a cancelled epic', { 'epics/sync.md': doc('cancelled') }, 'cancelled'],
    ['a superseded epic', { 'epics/sync.md': doc('superseded') }, 'superseded'],
    ['an epic without a status', { 'epics/sync.md': doc() }, 'unknown person repair !unknown-phase'],
    ['a work note', { 'work/feat-tags.md': doc() }, 'active agent continue'],
    ['a work note in review', { 'work/feat-tags.md': doc('awaiting-review') }, 'active person review'],
  ]);

  it("counts an epic's work file as its progress, not as an item", () => {
    const { items } = projectWith('.codestable', {
      'epics/sync.md': doc('active'),
      'work/epic-sync.md': '- [x] ITEM-1\n- [ ] ITEM-2\n',
    }).index();
    assert.deepEqual(
      items.map(({ id, parts }) => [id, parts]),
      [['epic/sync', { done: 1, total: 2 }]],
    );
  });
});
