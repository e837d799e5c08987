import assert from 'node:assert/strict';
import { findConflict } from '../../../src/text/conflict';

const CONFLICT = '<<<<<<< HEAD\na\n=======\nb\n>>>>>>> topic\n';

describe('findConflict', () => {
  for (const [name, text, offset] of [
    ['finds a conflict at its opening', `x\n${CONFLICT}`, 2],
    ['finds one with CRLF', CONFLICT.replaceAll('\n', '\r\n'), 0],
    ['passes over an example in a fence', `~~~\n${CONFLICT}~~~\n`, undefined],
    ['passes over an underlined heading', 'Heading\n=======\n', undefined],
  ] as const) {
    it(name, () => {
      assert.equal(findConflict(text)?.offset, offset);
    });
  }
});
