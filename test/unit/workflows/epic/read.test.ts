import assert from 'node:assert/strict';
import { doc, EMPTY_TEMPLATE, itReads, projectWith } from '../../../support/documents';

const active = (...fields: string[]) => ({
  'epics/sync.md': doc('active'),
  'work/epic-sync.md': doc(undefined, '', ...fields),
});

describe('the phase of an epic or a work note', () => {
  itReads('.codestable', [
    ['a proposed epic', { 'epics/sync.md': doc('proposed') }, 'proposed person approve'],
    ['an active epic', { 'epics/sync.md': doc('active') }, 'active agent continue'],
    [
      'a blocked epic',
      { 'epics/sync.md': doc('active'), 'work/epic-sync.md': doc(undefined, '', 'blocked_by: a key') },
      'active person unblock',
    ],
    ['an empty proposal', { 'epics/sync.md': doc('proposed', EMPTY_TEMPLATE) }, 'proposed agent plan'],
    ['a blocker of "none"', active('blocked_by: none'), 'active agent continue'],
    ['a list of blockers', active('blocked_by: [a, b]'), 'active person unblock'],
    ['a pending approval', active('approved_revision: pending'), 'active person approve'],
    ['a digest that is none', active('approved_revision: yes please'), 'active person reapprove'],
    ['an action for the owner', active('next_action: 等待 owner 选择策略'), 'active person review'],
    ['an action about users', active('next_action: 用户列表分页'), 'active agent continue'],
    [
      'acceptance under review',
      active('phase: acceptance', 'next_action: run the review'),
      'active agent continue',
    ],
    [
      'acceptance by the owner',
      active('phase: acceptance', 'blocked_by: owner-final-acceptance'),
      'active person complete',
    ],
    [
      'a conflict in the work file',
      { ...active(), 'work/epic-sync.md': '<<<<<<< a\nx\n=======\ny\n>>>>>>> b\n' },
      'unknown person repair !conflict-markers',
    ],
    [
      'a pending approval report',
      { 'epics/sync/epic.md': doc('active'), 'epics/sync/approval-report.md': doc('pending') },
      'active person answer',
    ],
    ['a note that passed its review', { 'work/feat-tags.md': doc('reviewed') }, 'active agent continue'],
    ['an accepted epic', { 'epics/sync.md': doc('accepted') }, 'accepted'],
    ['a cancelled epic', { 'epics/sync.md': doc('cancelled') }, 'cancelled'],
    ['a superseded epic', { 'epics/sync.md': doc('superseded') }, 'superseded'],
    ['an epic without a status', { 'epics/sync.md': doc() }, 'unknown person repair !unknown-phase'],
    ['a work note', { 'work/feat-tags.md': doc() }, 'active agent continue'],
    ['a work note in review', { 'work/feat-tags.md': doc('awaiting-review') }, 'active person review'],
  ]);

  it('follows the work file that an epic names', () => {
    const { items } = projectWith('.codestable', {
      'epics/2026-sync.md': doc('active', 'Text.', 'work: ../work/epic-sync.md'),
      'work/epic-sync.md': doc(undefined, '', 'epic: ../epics/2026-sync.md', 'next_action: go on'),
    }).index();
    assert.deepEqual(
      items.map(({ id, next }) => [id, next?.reason]),
      [['epic/2026-sync', 'go on']],
    );
  });

  for (const [body, reason] of [
    ['## Next Action\n\n<!-- hint -->\nPush **0.7**.\n', 'Push 0.7.'],
    ['## 下一步\n\n- [x] 评审\n- [ ] 发布\n', '发布'],
    ['## Stages\n\n- [x] Read\n- [ ] Write\n\n## 下一步\n\n无\n', 'Write'],
  ] as const) {
    it(`finds a note's next action "${reason}" in its text`, () => {
      const project = projectWith('.codestable', { 'work/feat-tags.md': `# Tags\n\n${body}` });
      assert.equal(project.item('feat-tags').next?.reason, reason);
    });
  }

  it("counts an epic's work file as its progress, not as an item", () => {
    const { items } = projectWith('.codestable', {
      'epics/sync.md': doc('active'),
      'work/epic-sync.md':
        '## 子项进度\n\n- [x] ITEM-1\n- [ ] ITEM-2\n- [-] ITEM-3\n\n## 证据\n\n- [ ] ask\n',
    }).index();
    assert.deepEqual(
      items.map(({ id, parts }) => [id, parts]),
      [['epic/sync', { done: 1, total: 2 }]],
    );
  });
});
