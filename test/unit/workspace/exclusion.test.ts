import assert from 'node:assert/strict';
import { exclusionOf } from '../../../src/workspace/exclusion';

describe('exclusionOf', () => {
  for (const [glob, inside, outside] of [
    ['old', 'old/a/b', 'older'],
    ['./old/', 'old', 'a/old'],
    ['old/**', 'old', 'a'],
    ['old/*', 'old/a', 'old'],
    ['**/fixtures', 'a/.b/fixtures/c', 'a/fixtures2'],
    ['**/features/2025-*', '.codestable/features/2025-01-01-a', '.codestable/features/2026-01-01-a'],
    ['{a,b}', 'b', 'c'],
    ['!a', '!a', 'b'],
  ] as const) {
    it(`lets ${glob} exclude ${inside} but not ${outside}`, () => {
      assert.deepEqual([inside, outside].map(exclusionOf([glob])), [true, false]);
    });
  }

  it('excludes nothing for a blank glob', () => {
    assert.equal(exclusionOf(['', ' ', '/'])('a'), false);
  });
});
