import assert from 'node:assert/strict';
import { essentialsOf } from '../../../../src/workflows/feature/essentials';
import { DESIGN_BODY, source } from '../../../support/documents';

describe('the essentials of a design', () => {
  it('lead to their lines', () => {
    assert.deepEqual(essentialsOf(source(DESIGN_BODY)), {
      nonGoals: [{ text: 'No PDF', line: 13 }],
      mountPoints: [{ text: 'The File menu', line: 19 }],
      assumptions: [],
    });
  });

  it('include non-goals on one labelled line of a paragraph, and not the list after it', () => {
    const { nonGoals } = essentialsOf(source('**目标**：导出。\n**不做**：打印；加密\n\n- 另一件事\n'));
    assert.deepEqual(
      nonGoals.map(({ text }) => text),
      ['打印', '加密'],
    );
  });

  for (const [text, ...expected] of [
    ['### Assumptions\n\n- One user\n\n### Next\n\n- Other\n', 'One user'],
    ['**关键假设**：\n\n- 单机运行\n\n别的。\n\n- 无关\n', '单机运行'],
    [
      'We assume one user.\n\n- 假设：磁盘可写\n- 不能假设网络可用\n',
      'We assume one user.',
      '假设：磁盘可写',
    ],
    ['## Assumptions\n\n<!-- State what you assume. -->\n'],
  ] as const) {
    it(`include the assumptions in ${JSON.stringify(text)}`, () => {
      assert.deepEqual(
        essentialsOf(source(text)).assumptions.map((each) => each.text),
        expected,
      );
    });
  }
});
