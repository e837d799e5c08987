import assert from 'node:assert/strict';
import {
  doc,
  expectKind,
  pass,
  preview,
  projectWith,
  ROADMAP,
  roadmapItems,
} from '../../../support/documents';

describe('starting a roadmap item', () => {
  const ID = 'roadmap-item/sharing/export';
  const items = roadmapItems(
    ['export', 'planned', 'description: Export books'],
    ['import', 'planned', 'depends_on: [export]'],
  );

  it('creates its feature, and leaves it planned', async () => {
    const project = projectWith(ROADMAP, { 'items.yaml': items });
    await pass(project, ID);
    const { title, links } = project.item('feature/2026-05-20-export');
    assert.deepEqual([title, links], ['Export books', [ID]]);
    assert.equal(project.text(`${ROADMAP}/items.yaml`), items);
  });

  it('names its feature the second time', async () => {
    const project = projectWith(ROADMAP, { 'items.yaml': items });
    await pass(project, ID);
    assert.equal(
      expectKind(preview(project, ID), 'refusal').message,
      'This item is already started, as feature/2026-05-20-export.',
    );
  });

  it('is refused while a dependency is open', () => {
    assert.match(
      expectKind(preview(projectWith(ROADMAP, { 'items.yaml': items }), 'import'), 'refusal').message,
      /before these are done: export/,
    );
  });
});

describe('advancing a roadmap', () => {
  for (const [before, after] of [
    ['active', 'completed'],
    ['paused', 'active'],
  ] as const) {
    it(`turns ${before} into ${after}`, async () => {
      const project = projectWith(ROADMAP, {
        'roadmap.md': doc(before),
        'items.yaml': roadmapItems(['a', 'done']),
      });
      await pass(project, 'sharing');
      assert.equal(project.text(`${ROADMAP}/roadmap.md`), doc(after));
    });
  }
});
