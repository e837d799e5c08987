import assert from 'node:assert/strict';
import { GateArrivals } from '../../../src/guidance/gate-arrivals';
import { design, FEATURE } from '../../support/documents';
import { TestProject } from '../../support/project';

const DESIGN = `${FEATURE}/export-design.md`;
const itemsWith = (text: string) =>
  new TestProject({
    [DESIGN]: text,
    [`${FEATURE}/export-checklist.yaml`]: 'steps:\n  - action: Build it\n    status: pending\n',
  }).index().items;

describe('arrivals at a gate', () => {
  it("are told once for each of the agent's turns", () => {
    const [building, waiting] = [itemsWith(design('approved')), itemsWith(design('draft'))];
    const arrivals = new GateArrivals(building);
    const counts = [waiting, waiting, building, waiting].map((items) => arrivals.take(items).length);
    assert.deepEqual(counts, [1, 0, 0, 1]);
  });

  it('leave out what waited from the start, also after it was gone or broken', () => {
    const waiting = itemsWith(design('draft'));
    const arrivals = new GateArrivals(waiting);
    for (const items of [[], waiting, itemsWith('<<<<<<< a\n1\n=======\n2\n>>>>>>> b\n'), waiting])
      assert.deepEqual(arrivals.take(items), []);
  });

  it("leave out the person's own changes, to that item alone", () => {
    const waiting = itemsWith(design('draft'));
    const countAfter = (path: string) => {
      const arrivals = new GateArrivals([]);
      arrivals.excuse(waiting, [path]);
      return arrivals.take(waiting).length;
    };
    assert.deepEqual([DESIGN, DESIGN.replace('/', '/review-notes/'), 'a.md'].map(countAfter), [0, 0, 1]);
  });
});
