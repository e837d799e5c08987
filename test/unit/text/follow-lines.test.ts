import assert from 'node:assert/strict';
import { followRange, Version } from '../../../src/text/follow-lines';
import { findSymbol } from '../../../src/text/symbols';

const version = (text: string) => new Version(text.replaceAll('|', '\n'));

describe('following lines', () => {
  for (const [name, then, now, first, last, expected] of [
    ['a line that stays', 'a|b|c', 'a|b|x', 2, 2, '2-2'],
    ['a function that passed another', 'f|x|}|g|y|}', 'g|y|}|f|x|}', 1, 3, '4-6'],
    ['a range that grew and was indented', 'a|b|c', 'x|  a|  b|  new|  c', 1, 3, '2-5'],
    ['one of two equal lines', 'f|return|g|return', 'x|f|return|g|return', 4, 4, '5-5'],
    [
      'a deleted line with a twin',
      'f|return|end f|g|return|end g',
      'f|end f|g|return|end g',
      2,
      2,
      undefined,
    ],
    ['a line edited in place', 'a|b|c', 'a|x|c', 2, 2, '2-2'],
    ['a line edited and moved', 'a|let b = 1|c', 'x|a|y|let b = 2|c', 2, 2, '4-4 guessed'],
    ['a range that lost its first line', 'a|b|c|d', 'x|y|a|c|d', 2, 4, '4-5 guessed'],
  ] as const) {
    it(`places ${name}`, () => {
      const found = followRange(version(then), version(now), [first, last]);
      assert.equal(found && `${found.range.join('-')}${found.exact ? '' : ' guessed'}`, expected);
    });
  }
});

describe('finding a symbol', () => {
  it("prefers the declaration, in the owner's class", () => {
    const code = 'load();\nclass A:\n  def load(): pass\nclass B:\n  def load(): pass\n';
    assert.equal(findSymbol(code, 'load'), code.indexOf('load(): pass'));
    assert.equal(findSymbol(code, 'B::load'), code.lastIndexOf('load'));
    assert.equal(findSymbol(code, 'loa'), undefined);
  });
});
