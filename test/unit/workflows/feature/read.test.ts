import assert from 'node:assert/strict';
import {
  checklist,
  design,
  DESIGN_BODY,
  doc,
  EMPTY_TEMPLATE,
  FEATURE,
  itReads,
  lines,
  projectWith,
} from '../../../support/documents';

describe('the phase of a feature', () => {
  const approved = { 'design.md': design('approved') };
  const built = { ...approved, 'checklist.yaml': checklist(['done'], ['passed']) };
  const conflict = lines('<<<<<<< ours', 'a', '=======', 'b', '>>>>>>> theirs');

  itReads(FEATURE, [
    ['an intent', { 'intent.md': doc('draft') }, 'idea agent design'],
    ['a brainstorm', { 'brainstorm.md': doc('confirmed') }, 'idea agent design'],
    ['an empty design', { 'design.md': doc('draft', EMPTY_TEMPLATE) }, 'design agent design'],
    ['a draft design', { 'design.md': design() }, 'design person approve'],
    ['a design without a status', { 'design.md': DESIGN_BODY }, 'design person approve'],
    [
      'a draft with steps done',
      { ...built, 'design.md': design() },
      'design person approve !unapproved-design',
    ],
    ['an approved design without a checklist', approved, 'implement agent implement'],
    ['an "accepted" design', { 'design.md': design('accepted') }, 'implement agent implement'],
    [
      'an "implemented" design with all done',
      { ...built, 'design.md': design('implemented') },
      'accept person accept',
    ],
    [
      'an open step',
      { ...approved, 'checklist.yaml': checklist(['done', 'pending']) },
      'implement agent implement',
    ],
    [
      'a pending check',
      { ...approved, 'checklist.yaml': checklist(['done'], ['pending']) },
      'accept agent verify',
    ],
    [
      'a failed check',
      { ...approved, 'checklist.yaml': checklist(['done'], ['failed']) },
      'accept agent verify',
    ],
    [
      'a check marked done',
      { ...approved, 'checklist.yaml': checklist(['done'], ['done']) },
      'accept person accept',
    ],
    [
      'steps that have no status',
      { ...approved, 'checklist.yaml': 'steps:\n  - action: One\n' },
      'unknown person repair !unknown-phase',
    ],
    ['an acceptance without frontmatter', { ...built, 'acceptance.md': doc() }, 'done'],
    ['a "current" acceptance', { ...built, 'acceptance.md': doc('current') }, 'done'],
    ['a draft acceptance', { ...built, 'acceptance.md': doc('draft') }, 'accept person accept'],
    ['a blocked acceptance', { ...built, 'acceptance.md': doc('blocked') }, 'accept person accept'],
    ['an empty acceptance', { ...built, 'acceptance.md': EMPTY_TEMPLATE }, 'accept person accept'],
    [
      'an acceptance with open steps',
      { ...approved, 'checklist.yaml': checklist(['pending']), 'acceptance.md': doc() },
      'done !accepted-with-open-steps',
    ],
    ['a fast-forward note', { 'ff-note.md': doc() }, 'done'],
    [
      'a fast-forward note beside a draft design',
      { 'ff-note.md': doc(), 'design.md': design() },
      'design person approve',
    ],
    ['a superseded design', { ...built, 'design.md': design('superseded') }, 'dropped'],
    ['only unrelated documents', { 'notes.md': doc('done') }, 'unknown person repair !unknown-phase'],
    [
      'conflict markers in finished work',
      { 'design.md': doc('approved', conflict), 'acceptance.md': doc() },
      'unknown person repair !conflict-markers',
    ],
    [
      'a design review that asks for changes',
      { 'design.md': design(), 'design-review.md': doc('changes-requested') },
      'design agent address-review',
    ],
    ['a blocked code review', { ...built, 'review.md': doc('blocked') }, 'accept agent address-review'],
    [
      'a failed QA',
      { ...built, 'review.md': doc('passed'), 'qa.md': doc('failed') },
      'accept agent address-review',
    ],
    [
      'a pending approval report',
      { ...approved, 'approval-report.md': doc('pending') },
      'implement person answer',
    ],
    [
      'one pending decision',
      { ...approved, 'approval-report.md': doc(undefined, '', 'approvals: {a: approved, b: pending}') },
      'implement person answer',
    ],
    [
      'finished work with a pending approval report',
      { 'acceptance.md': doc(), 'approval-report.md': doc('pending') },
      'done !pending-approval',
    ],
  ]);

  it('counts steps and checks, and points at the first open step', () => {
    const item = projectWith(FEATURE, {
      ...approved,
      'checklist.yaml': checklist(['done', 'pending', 'pending'], ['passed', 'failed']),
    }).item('export');
    assert.deepEqual(
      [item.steps, item.checks],
      [
        { done: 1, total: 3 },
        { passed: 1, failed: 1, total: 2 },
      ],
    );
    assert.deepEqual(
      [item.next?.reason, item.next?.at],
      ['2 steps remain', { file: `${FEATURE}/checklist.yaml`, line: 4 }],
    );
  });
});
