import assert from 'node:assert/strict';
import { doc, EMPTY_TEMPLATE, ISSUE, itReads, projectWith, report } from '../../../support/documents';

describe('the phase of an issue', () => {
  const confirmed = { 'report.md': report('confirmed') };

  itReads(ISSUE, [
    ['an empty report', { 'report.md': doc('draft', EMPTY_TEMPLATE) }, 'report agent report'],
    ['a draft report', { 'report.md': report() }, 'report person confirm'],
    [
      'a draft report on the fast track',
      { 'report.md': report('draft', 'issue_path: fast-track') },
      'report person confirm',
    ],
    ['a confirmed report', confirmed, 'analyze agent analyze'],
    [
      'a confirmed report on the fast track',
      { 'report.md': report('confirmed', 'issue_path: fast-track') },
      'fix agent fix',
    ],
    [
      'an empty analysis',
      { ...confirmed, 'analysis.md': doc('draft', EMPTY_TEMPLATE) },
      'analyze agent analyze',
    ],
    ['a draft analysis', { ...confirmed, 'analysis.md': doc('draft') }, 'analyze person choose-plan'],
    ['a confirmed analysis', { ...confirmed, 'analysis.md': doc('confirmed') }, 'fix agent fix'],
    ['an empty fix note', { ...confirmed, 'fix-note.md': EMPTY_TEMPLATE }, 'fix agent fix'],
    ['a draft fix note', { ...confirmed, 'fix-note.md': doc('draft') }, 'fix person verify-fix'],
    ['only a fix note', { 'fix-note.md': doc() }, 'done'],
    ['a "confirmed" fix note', { ...confirmed, 'fix-note.md': doc('confirmed') }, 'done'],
    [
      'a second fix note in draft',
      { 'a-fix-note.md': doc('fixed'), 'b-fix-note.md': doc('draft') },
      'fix person verify-fix',
    ],
    [
      'a fix whose review is not passed',
      { 'fix-note.md': doc('fixed'), 'review.md': doc('changes-requested') },
      'fix agent address-review',
    ],
    ['a finished report without a fix note', { 'report.md': report('resolved') }, 'done !missing-fix-note'],
    ['a partly fixed report', { 'report.md': report('partially-fixed') }, 'fix agent fix'],
    ['a retracted report', { 'report.md': report('retracted') }, 'dropped'],
    [
      'a report changed since approval',
      { 'report.md': report('confirmed', 'approved_revision: sha256:00') },
      'analyze person reapprove',
    ],
    ['only a log', { 'trace.log': 'x' }, 'unknown person repair !unknown-phase'],
  ]);

  itReads('.codestable/issues', [
    ['a loose open file', { 'blank.md': doc('open') }, 'report person confirm'],
    ['a loose fixed file', { 'blank.md': doc('fixed') }, 'done'],
    ['a loose fix note', { 'blank-fix-note.md': doc() }, 'done'],
  ]);

  it('takes no README or agent instructions for an issue', () => {
    const project = projectWith('.codestable/issues', {
      'README.md': doc(),
      'CLAUDE.md': doc(),
      'AGENTS.md': doc(),
      'blank.md': doc(),
    });
    assert.deepEqual(
      project.index().items.map(({ id }) => id),
      ['issue/blank'],
    );
  });

  it('finds a severity in the text', () => {
    assert.equal(
      projectWith(ISSUE, { 'report.md': '# 崩溃\n\n- 严重程度：p1（有绕过办法）\n' }).item('crash').severity,
      'P1',
    );
  });
});
