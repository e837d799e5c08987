import assert from 'node:assert/strict';
import { oneLine, pad, truncate } from '../../../src/text/display';

describe('text for display', () => {
  it('loses line ends, terminal escapes and direction overrides', () => {
    assert.equal(oneLine(' a\r\n\tb\u001B[31m\u202Ec '), 'a b [31m c');
  });

  for (const [line, columns, expected] of [
    ['abcde', 5, 'abcde'],
    ['abcdef', 5, 'abcd…'],
    ['借阅到期', 8, '借阅到期'],
    ['借阅到期', 6, '借阅…'],
    ['a👨‍👩‍👧bcd', 4, 'a👨‍👩‍👧…'],
  ] as const) {
    it(`fits ${line} into ${columns} columns`, () => {
      assert.equal(truncate(line, columns), expected);
    });
  }

  it('is padded by columns, not characters', () => {
    assert.deepEqual([pad('借a', 5), pad('abc', 2)], ['借a  ', 'abc']);
  });
});
