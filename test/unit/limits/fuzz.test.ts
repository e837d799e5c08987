import fc from 'fast-check';
import { builtInSamples } from '../../fuzz/corpus';
import { casesFrom } from '../../fuzz/mutate';
import { TARGETS } from '../../fuzz/targets';
import { SEEDED } from '../text/support';

describe('damaged documents', () => {
  for (const { name, takes, check } of TARGETS) {
    it(`crash nothing, and change only where they are edited: ${name}`, () => {
      const cases = casesFrom(builtInSamples().filter(({ path }) => takes(path)));
      fc.assert(fc.property(cases, check), { ...SEEDED, numRuns: 150 });
    });
  }
});
