import assert from 'node:assert/strict';
import { scanTables } from '../../../../src/text/markdown/table';

const cellsIn = (text: string) =>
  scanTables(text).map(({ header, rows }) => [header, ...rows.map(({ cells }) => cells)]);

describe('scanning for tables', () => {
  it('reads them with and without outer pipes, and keeps an escaped pipe in its cell', () => {
    assert.deepEqual(cellsIn('| a | b |\r\n|:--|--:|\r\n| x \\| y | |\r\n\r\nc | d\n-|-\n1 | 2\n'), [
      [
        ['a', 'b'],
        ['x \\| y', ''],
      ],
      [
        ['c', 'd'],
        ['1', '2'],
      ],
    ]);
  });

  it('passes over a fenced example, and a pipe in prose', () => {
    assert.deepEqual(cellsIn('```\n| a |\n|---|\n| 1 |\n```\n\nthis | that\n---\n'), []);
  });
});
