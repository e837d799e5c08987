import assert from 'node:assert/strict';
import { oneLine, pad, truncate, widthOf } from '../../../src/text/display';
import { stringWidth } from '../../../src/text/libraries';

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

describe('the width of common characters', () => {
  it('is what the library says', () => {
    // The blocks of 256 that hold them; of the ideographs, the first and the last.
    for (const block of [0x00, 0x20, 0x21, 0x30, 0x4e, 0x9f, 0xff]) {
      for (let low = 0; low < 256; low++) {
        const line = `a${String.fromCharCode(block * 256 + low)}中`;
        assert.equal(widthOf(line), stringWidth()(line), line);
      }
    }
  });
});
