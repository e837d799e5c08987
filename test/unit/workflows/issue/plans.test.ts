import assert from 'node:assert/strict';
import { ANALYSIS } from '../../../../src/workflows/issue/outlines';
import { plansOf } from '../../../../src/workflows/issue/plans';
import { analysisBody, lines, source } from '../../../support/documents';

describe('the plans of an analysis', () => {
  const recommended = (text: string): string | undefined =>
    plansOf(source(text)).find((plan) => plan.recommended)?.key;

  it('are its headings that name one, each once', () => {
    const text = lines(
      '## Plans',
      '### 方案一：加锁',
      '### Option 2 - Retry',
      '### Option 2 in detail',
      '### Plan Ahead',
    );
    assert.deepEqual(
      plansOf(source(text)).map(({ key, heading }) => [key, heading]),
      [
        ['一', '方案一：加锁'],
        ['2', 'Option 2 - Retry'],
      ],
    );
  });

  it('recommend the one that says so itself', () => {
    assert.equal(
      recommended(analysisBody('').replace('Check it.', '**Recommended**, as the smallest.')),
      'A',
    );
  });

  for (const [verdict, key] of [
    ['We recommend Plan B.', 'B'],
    ['Plan B is recommended.', 'B'],
    ['Plan A is slow, so we recommend Plan B.', 'B'],
    ['Plan A is not recommended. Plan B is recommended.', 'B'],
    ["We don't recommend Plan A.", undefined],
    ['方案 A 有风险，推荐方案 B。', 'B'],
    ['不推荐方案 A', undefined],
    ['### 推荐方案\n\n**方案 B**，比方案 A 小。', 'B'],
    ['### 推荐方案\n\n1. 先做方案 B', 'B'],
    ['Either will do.', undefined],
  ] as const) {
    it(`recommend ${key ?? 'none'} after ${JSON.stringify(verdict)}`, () => {
      assert.equal(recommended(analysisBody(verdict)), key);
    });
  }

  it('may carry the recommendation in their heading', () => {
    assert.equal(recommended('### 方案 A（不推荐）\n### 方案 B（推荐）\n'), 'B');
  });

  it("take no recommendation from the template's hint", () => {
    assert.equal(recommended(analysisBody(`<!-- ${ANALYSIS.plans.hint.zh} -->`)), undefined);
  });
});
