import assert from 'node:assert/strict';
import { doc, itReads, projectWith, ROADMAP, roadmapItems, standing } from '../../../support/documents';

describe('the phase of a roadmap', () => {
  const active = { 'roadmap.md': doc('active') };
  itReads(ROADMAP, [
    ['an open item', { ...active, 'items.yaml': roadmapItems(['a', 'planned']) }, 'active continue'],
    [
      'every item closed',
      { ...active, 'items.yaml': roadmapItems(['a', 'done'], ['b', 'dropped']) },
      'active person complete',
    ],
    ['no items', active, 'active continue'],
    ['a paused one', { 'roadmap.md': doc('paused') }, 'paused resume'],
    ['a completed one', { 'roadmap.md': doc('completed') }, 'done'],
    [
      'a cycle in closed work',
      {
        'roadmap.md': doc('completed'),
        'items.yaml': roadmapItems(['a', 'done', 'depends_on: [b]'], ['b', 'done', 'depends_on: [a]']),
      },
      'done !dependency-cycle',
    ],
    [
      'a repeated slug',
      { ...active, 'items.yaml': roadmapItems(['a', 'planned'], ['a', 'done']) },
      'active continue !repeated-slug',
    ],
    ['only notes', { 'notes.md': doc() }, 'unknown person repair !unknown-phase'],
  ]);
});

describe('the phase of a roadmap item', () => {
  for (const [fields, expected] of [
    [['planned'], 'planned start'],
    [['planned', 'depends_on: [built]'], 'planned start'],
    [['planned', 'depends_on: [open]'], 'planned wait'],
    [['planned', 'depends_on: [missing]'], 'planned wait'],
    [['in_progress'], 'in-progress continue'],
    [['blocked'], 'planned start'],
    [['blocked', 'feature: 2026-05-01-x'], 'in-progress open-feature'],
    [['completed'], 'done'],
    [['dropped'], 'dropped'],
    [['banana'], 'unknown person repair !unknown-phase'],
  ] as const) {
    it(`is "${expected}" for ${fields.join(', ')}`, () => {
      const project = projectWith(ROADMAP, {
        'items.yaml': roadmapItems(['x', ...fields], ['built', 'done'], ['open', 'planned']),
      });
      assert.equal(standing(project.item('x')), expected);
    });
  }

  it('is read under sub_features, named by id', () => {
    assert.equal(
      projectWith(ROADMAP, { 'items.yaml': 'sub_features:\n  - id: x\n    status: done\n' }).item(
        'roadmap-item/sharing/x',
      ).phase,
      'done',
    );
  });
});
