import assert from 'node:assert/strict';
import {
  doc,
  EMPTY_TEMPLATE,
  expectKind,
  itReads,
  pass,
  preview,
  projectWith,
  standing,
} from '../../../support/documents';

describe('a brainstorm', () => {
  itReads('.codestable/brainstorms', [
    ['free notes', { 'tags/notes.md': doc() }, 'idea person develop'],
    ['an empty template', { 'tags.md': EMPTY_TEMPLATE }, 'idea agent continue'],
    ['an abandoned file', { 'tags.md': doc('abandoned') }, 'dropped'],
    [
      'a pending approval report',
      { 'tags/brainstorm.md': doc(), 'tags/approval-report.md': doc('pending') },
      'idea person answer',
    ],
  ]);

  it('waits on nobody once other work has its slug', () => {
    const project = projectWith('.codestable', {
      'brainstorms/tags.md': doc(),
      'features/2026-05-01-tags/tags-design.md': doc('draft'),
    });
    assert.equal(standing(project.item('brainstorm/tags')), 'idea read');
  });

  for (const [others, id] of [
    [{}, 'feature/2026-05-20-tags'],
    [{ 'work/feat-a.md': doc() }, 'work/feat-tags'],
  ] as const) {
    it(`becomes ${id}, linked both ways`, async () => {
      const project = projectWith('.codestable', { 'brainstorms/tags/brainstorm.md': doc(), ...others });
      await pass(project, 'brainstorm/tags');
      const { phase, links } = project.item('brainstorm/tags');
      assert.deepEqual([phase, links], ['done', [id]]);
      assert.match(project.text(project.item(id).at.file), /^source: brainstorm\/tags$/m);
    });
  }

  it('is refused when its name gives no slug', () => {
    const project = projectWith('.codestable', { 'brainstorms/标签.md': doc() });
    assert.match(expectKind(preview(project, 'brainstorm/标签'), 'refusal').message, /no slug/);
  });
});
