import assert from 'node:assert/strict';
import { anchorOf } from '../../../../src/workflows/review/anchor';
import { lines, source } from '../../../support/documents';

const DOCUMENT = lines(
  '## 2. Storage',
  '',
  'Each loan is **saved** to [one file](a.md),',
  'after every change. Retry.',
  '',
  '- 导出时保留全部历史记录，不做压缩',
  '- Retry',
  '',
  '| Key | Value |',
  '|---|---|',
  '| limit | → |',
  '',
  '## 3. Network',
  '',
  '```js',
  'fetch(url);',
  '```',
);

describe("finding a note's passage", () => {
  const cases: [string, { quote: string; section: string; line?: number }, string | undefined][] = [
    [
      'through markup and a line break',
      { quote: 'saved to one file, after every', section: '2. Storage' },
      '3-4',
    ],
    ['across passages', { quote: '不做压缩 Retry', section: '2. Storage' }, '6-7'],
    ['in a table row', { quote: 'limit', section: '2. Storage' }, '11-11'],
    ['of symbols alone', { quote: '→', section: '2. Storage' }, '11-11'],
    ['in code', { quote: 'fetch(url)', section: '3. Network' }, '15-17'],
    ['nearest to where it stood', { quote: 'Retry', section: '2. Storage', line: 8 }, '7-7'],
    ['in a renumbered section', { quote: 'Retry', section: '1. Storage', line: 1 }, '3-4'],
    [
      'in another section, if it is telling',
      { quote: 'Each loan is saved to one file', section: '3. Network' },
      '3-4',
    ],
    ['reworded', { quote: 'Each loan is written to one file', section: '2. Storage' }, '3-4 reworded'],
    [
      'reworded in Chinese',
      { quote: '导出时保留所有历史记录，不做压缩', section: '2. Storage' },
      '6-6 reworded',
    ],
    ['but not one word in another section', { quote: 'Retry', section: '3. Network' }, undefined],
    [
      'but not a passage that is gone',
      { quote: 'Fines are paid at the desk', section: '2. Storage' },
      undefined,
    ],
  ];
  for (const [how, note, expected] of cases) {
    it(how, () => {
      const anchor = anchorOf(source(DOCUMENT), { line: undefined, ...note });
      assert.equal(anchor && `${anchor.line}-${anchor.last}${anchor.reworded ? ' reworded' : ''}`, expected);
    });
  }
});
