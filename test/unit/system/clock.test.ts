import assert from 'node:assert/strict';
import { today } from '../../../src/system/clock';

describe('today', () => {
  it('is the local day from its first minute to its last', () => {
    assert.deepEqual(
      [today(new Date(2026, 0, 5, 0, 0)), today(new Date(2026, 0, 5, 23, 59))],
      ['2026-01-05', '2026-01-05'],
    );
  });
});
