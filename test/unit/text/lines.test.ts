import assert from 'node:assert/strict';
import { lineEndAt, LineMap, linesOf } from '../../../src/text/lines';

const MIXED = 'a\r\nb\n\rc';

describe('lines', () => {
  it('end at CRLF, LF or CR', () => {
    assert.deepEqual(
      Array.from(linesOf(MIXED), ({ start, text }) => [start, text]),
      [
        [0, 'a'],
        [3, 'b'],
        [5, ''],
        [6, 'c'],
      ],
    );
  });

  it('are numbered from 1, each with its line end', () => {
    const map = new LineMap(MIXED);
    assert.deepEqual(
      [0, 2, 3, 5, 6, 7].map((offset) => map.lineAt(offset)),
      [1, 1, 2, 3, 4, 4],
    );
  });

  it("have their own line end, else the file's first", () => {
    assert.deepEqual([lineEndAt(MIXED, 3), lineEndAt(MIXED, 6), lineEndAt('a')], ['\n', '\r\n', '\n']);
  });
});
