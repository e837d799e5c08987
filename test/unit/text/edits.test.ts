import assert from 'node:assert/strict';
import fc from 'fast-check';
import { applyEdits, insertAt, invertEdits } from '../../../src/text/edits';
import { SEEDED } from './support';

describe('text edits', () => {
  it('keeps insertions at one offset in the order given', () => {
    assert.equal(applyEdits('ad', [insertAt(2, 'e'), insertAt(1, 'b'), insertAt(1, 'c')]), 'abcde');
  });

  it('rejects edits that overlap', () => {
    assert.throws(() => applyEdits('abc', [{ start: 0, end: 2, text: '' }, insertAt(1, 'x')]), RangeError);
  });

  it('are taken back by their inverse', () => {
    const word = fc.string({ maxLength: 2 });
    const property = fc.property(fc.array(fc.tuple(word, word, word)), (parts) => {
      let text = '';
      const edits = parts.map(([kept, old, added]) => {
        text += kept + old;
        return { start: text.length - old.length, end: text.length, text: added };
      });
      assert.equal(applyEdits(applyEdits(text, edits), invertEdits(text, edits)), text);
    });
    fc.assert(property, SEEDED);
  });
});
