import Mocha from 'mocha';
import { writeTally } from './tally';

/** Mocha's usual report, with the counts also left for `npm test` to add up. */
export default class TallyReporter extends Mocha.reporters.Spec {
  constructor(runner: Mocha.Runner, options?: Mocha.MochaOptions) {
    super(runner, options);
    runner.once('end', () => {
      writeTally({ passed: this.stats.passes, failed: this.stats.failures });
    });
  }
}
