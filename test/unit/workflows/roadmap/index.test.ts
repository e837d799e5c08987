import assert from 'node:assert/strict';
import {
  doc,
  expectKind,
  FEATURE,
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

  it('leads to its feature the second time', async () => {
    const project = projectWith(ROADMAP, { 'items.yaml': items });
    const first = await pass(project, ID);
    const { changes, reveal } = await pass(project, ID);
    assert.deepEqual([changes, reveal], [[], first.reveal]);
  });

  it('does not take an unrelated feature of the same slug for its own', () => {
    const project = projectWith(ROADMAP, { 'items.yaml': items }, { [`${FEATURE}/design.md`]: doc('draft') });
    assert.match(expectKind(preview(project, ID), 'refusal').message, /has this slug already/);
  });

  for (const status of ['dropped', 'paused']) {
    it(`is refused in a ${status} roadmap`, () => {
      const project = projectWith(ROADMAP, { 'items.yaml': items, 'roadmap.md': doc(status) });
      assert.equal(project.item(ID).next?.action, 'wait');
      assert.match(expectKind(preview(project, ID), 'refusal').message, RegExp(`sharing is ${status}`));
    });
  }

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
