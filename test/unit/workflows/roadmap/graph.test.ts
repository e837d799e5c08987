import assert from 'node:assert/strict';
import { unitOf } from '../../../../src/workflows/roadmap/entries';
import { graphOf, type RoadmapGraph } from '../../../../src/workflows/roadmap/graph';
import { CARD, layOut } from '../../../../webview/roadmap/layout';
import { neighbour } from '../../../../webview/roadmap/neighbour';
import { doc, FEATURE, projectWith, ROADMAP, roadmapItems } from '../../../support/documents';
import type { Tree } from '../../../support/project';

function graph(items: string, others: Tree = {}): RoadmapGraph {
  const project = projectWith(ROADMAP, { 'items.yaml': items }, others);
  return graphOf(unitOf(project.snapshot(), project.item('roadmap/sharing')), project.index().items);
}

describe("a roadmap's graph", () => {
  it('puts first the ready item that the minimal loop waits for', () => {
    const items = roadmapItems(
      ['a', 'planned'],
      ['b', 'planned'],
      ['c', 'planned', 'depends_on: [b]', 'minimal_loop: true'],
    );
    assert.deepEqual(graph(items).ready, ['b', 'a']);
  });

  it('takes an item for started by its intent, though the design does not name it', () => {
    const { ready, nodes } = graph(roadmapItems(['export', 'planned']), {
      [`${FEATURE}/intent.md`]: doc('draft', 'Text.\n', 'roadmap: sharing', 'roadmap_item: export'),
      [`${FEATURE}/design.md`]: doc('draft'),
    });
    assert.deepEqual([ready, nodes[0]?.feature?.name], [[], '2026-05-01-export']);
  });

  it('finds the longest open chain beside a cycle and an unknown dependency', () => {
    const { chain, cycles, nodes } = graph(
      roadmapItems(
        ['a', 'done'],
        ['b', 'planned', 'depends_on: [a]'],
        ['c', 'planned', 'depends_on: [b]'],
        ['d', 'planned', 'depends_on: [b, c, gone]'],
        ['x', 'planned', 'depends_on: [y]'],
        ['y', 'planned', 'depends_on: [x]'],
      ),
    );
    assert.deepEqual([chain, cycles, nodes[3]?.unknown], [['b', 'c', 'd'], [['x', 'y']], ['gone']]);
  });
});

describe("the layout of a roadmap's graph", () => {
  it('gives each of 300 cards a place of its own, and each dependency an arrow', () => {
    const nodes = Array.from({ length: 300 }, (_, index) => ({
      slug: `s${index}`,
      dependsOn: index > 0 && index < 280 ? [`s${index - 1}`, `s${Math.floor(index / 3)}`] : [],
    }));
    const { centres, arrows } = layOut(nodes);
    const all = [...centres.values()];
    const overlaps = all.filter((a) =>
      all.some((b) => a !== b && Math.abs(a.x - b.x) < CARD.width && Math.abs(a.y - b.y) < CARD.height),
    );
    assert.deepEqual([all.length, overlaps, arrows.length], [300, [], 557]);
    assert.ok(arrows.every(({ from, to }) => centres.get(from)!.y < centres.get(to)!.y));
  });

  it('turns sideways when one item waits for many', () => {
    const many = Array.from({ length: 9 }, (_, index) => ({ slug: `s${index}`, dependsOn: [] }));
    const layout = layOut([...many, { slug: 'last', dependsOn: many.map(({ slug }) => slug) }]);
    assert.equal(neighbour(layout, 's0', { x: 1, y: 0 }), 'last');
    assert.ok(layout.height > layout.width);
  });

  it('draws a cycle and an item that depends on itself', () => {
    const layout = layOut([
      { slug: 'constructor', dependsOn: ['b', 'constructor'] },
      { slug: 'b', dependsOn: ['constructor'] },
    ]);
    assert.equal(layout.arrows.filter(({ path }) => /^M[\d\s,.CL-]+$/.test(path)).length, 3);
    assert.equal(
      neighbour(layout, 'constructor', { x: 0, y: 1 }) ?? neighbour(layout, 'constructor', { x: 0, y: -1 }),
      'b',
    );
  });
});
