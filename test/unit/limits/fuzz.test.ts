import fc from 'fast-check';
import { Snapshot } from '../../../src/workspace/snapshot';
import { builtInSamples } from '../../fuzz/corpus';
import { casesFrom } from '../../fuzz/mutate';
import { TARGETS } from '../../fuzz/targets';
import { checkMarking } from '../../fuzz/work-targets';
import { SEEDED } from '../text/support';

describe('damaged documents', () => {
  for (const { name, takes, check } of TARGETS) {
    it(`crash nothing, and change only where they are edited: ${name}`, () => {
      const cases = casesFrom(builtInSamples().filter(({ path }) => takes(path)));
      fc.assert(fc.property(cases, check), { ...SEEDED, numRuns: 150 });
    });
  }

  it('are marked within an entry that an empty one follows', () => {
    const bytes = Buffer.from('steps:\n  - action: a\n    status: b\n    status: \n  -');
    const files = { list: () => [], read: () => bytes };
    checkMarking(new Snapshot(files), { files, path: 'checklist.yaml', bytes, choice: 0, typed: 'Seen' });
  });
});
