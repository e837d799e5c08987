import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkout } from '../../../../scripts/lib/paths';
import { judge, readSet, type Judged } from '../../../../scripts/lib/router-sets';

function missesIn(name: string): { total: number; misses: Judged[] } {
  const examples = readSet(readFileSync(join(checkout, 'test/fixtures/router', name), 'utf8'));
  return { total: examples.length, misses: examples.map(judge).filter(({ outcome }) => outcome !== 'right') };
}

describe("the router's labelled sets", () => {
  it('routes nearly all of the requests that it was tuned on', () => {
    const { total, misses } = missesIn('workflows.tsv');
    const wrong = misses.filter(({ outcome }) => outcome === 'wrong');
    assert.ok(misses.length / total < 0.03 && wrong.length / total < 0.01, JSON.stringify(misses, null, 1));
  });

  it('sizes every request', () => {
    assert.deepEqual(missesIn('sizes.tsv').misses, []);
  });

  it('names the line of a set that it cannot read', () => {
    assert.throws(() => readSet('# A set\nissue\tIt crashes\nbug\tIt hangs\n'), /Line 3/);
  });
});
