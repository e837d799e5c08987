import assert from 'node:assert/strict';
import { inboxOf } from '../../../../src/guidance/inbox';
import { shelfOf } from '../../../../src/workflows/knowledge/types';
import {
  doc,
  EMPTY_TEMPLATE,
  FEATURE,
  design,
  pass,
  projectWith,
  standing,
} from '../../../support/documents';

describe('standing documents as items', () => {
  const cases = [
    ['requirements/lend.md', doc('current'), 'requirement/lend', 'requirement', 'current'],
    ['requirements/lend.md', doc('草稿'), 'requirement/lend', 'requirement', 'draft person mark-reviewed'],
    ['requirements/lend.md', doc('draft', EMPTY_TEMPLATE), 'requirement/lend', 'requirement', 'draft write'],
    ['requirements/adrs/0001-json.md', doc('Accepted'), 'knowledge/0001-json', 'adr', 'accepted'],
    ['architecture/ARCHITECTURE.md', doc(), 'architecture/ARCHITECTURE', 'architecture', 'current'],
    ['architecture/ui/shell.md', '> 状态：已过时\n', 'architecture/ui/shell', 'architecture', 'outdated'],
    ['compound/2026-04-11-trick-retry.md', doc(), 'knowledge/2026-04-11-trick-retry', 'trick', 'active'],
    ['compound/sync.md', doc('draft'), 'knowledge/sync', 'note', 'draft'],
    [
      'compound/a.md',
      doc(undefined, '', 'doc_type: decision', 'superseded-by: b'),
      'knowledge/a',
      'decision',
      'superseded',
    ],
    ['lessons/2026-04-11-locks.md', doc(), 'knowledge/2026-04-11-locks', 'lesson', 'observed'],
    [
      'compound/a.md',
      '<<<<<<< ours\na\n=======\nb\n>>>>>>> theirs\n',
      'knowledge/a',
      'note',
      'unknown !conflict-markers',
    ],
  ] as const;
  for (const [path, text, ...expected] of cases) {
    it(`reads ${path} as "${expected.join(' ')}"`, () => {
      const { items } = projectWith('.codestable', { [path]: text }).index();
      assert.deepEqual(
        items.map((item) => [item.id, shelfOf(item), standing(item)]),
        [expected],
      );
    });
  }

  it('passes over instructions and other files', () => {
    const files = { 'compound/CLAUDE.md': 'a', 'compound/.gitkeep': '', 'architecture/ui/map.png': 'a' };
    assert.deepEqual(projectWith('.codestable', files).index().items, []);
  });

  it('keeps a draft in the inbox until it is reviewed', async () => {
    const project = projectWith('.codestable', {
      'architecture/ui/shell.md': doc('draft'),
      'compound/a.md': doc('draft'),
    });
    const waiting = () => inboxOf(project.index().items, 'person').map(({ id }) => id);
    assert.deepEqual(waiting(), ['architecture/ui/shell']);
    await pass(project, 'shell');
    assert.deepEqual(waiting(), []);
    assert.equal(
      project.text('.codestable/architecture/ui/shell.md'),
      doc('current', undefined, 'last_reviewed: 2026-05-20'),
    );
  });

  it('leaves a shared slug to the work', () => {
    const project = projectWith(
      FEATURE,
      { 'export-design.md': design() },
      { '.codestable/requirements/export.md': doc() },
    );
    assert.equal(project.item('export').kind, 'feature');
    assert.equal(project.item('requirement/export').kind, 'requirement');
  });
});
