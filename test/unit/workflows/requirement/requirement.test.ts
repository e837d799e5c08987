import assert from 'node:assert/strict';
import { newRequirement } from '../../../../src/workflows/requirement/create';
import { requirementAdvice } from '../../../../src/workflows/requirement/self-check';
import { markReviewed } from '../../../../src/workflows/review/standing';
import { doc, expectKind, standing } from '../../../support/documents';
import { SETTINGS, TestProject } from '../../../support/project';

const PATH = '.codestable/requirements/lend.md';
const GOOD = doc(
  'draft',
  '# Lend\n\n## User stories\n\n- One.\n- Two.\n\n## Why\n\nPaper.\n\n## How\n\nA desk.\n\n## Boundaries\n\n- No fines.\n',
  'pitch: Lend a book.',
);

const adviceOn = (text: string) =>
  requirementAdvice(new TestProject({ [PATH]: text }).snapshot().source(PATH))!.map(({ message }) => message);

describe('a requirement', () => {
  it('starts as an empty draft that waits for nobody, and is never overwritten', async () => {
    const project = new TestProject();
    const action = newRequirement({
      root: '.codestable',
      slug: 'lend',
      summary: '借书: 一步完成',
      settings: SETTINGS,
    });
    await project.perform(action);
    assert.equal(standing(project.item('lend')), 'draft write');
    assert.match(project.text(PATH), /pitch: "借书: 一步完成"[^]*## 用户故事/);
    assert.match(expectKind(await project.perform(action), 'refusal').message, /already exists/);
  });

  const cases = [
    ['- Two.\n', '', /only one user story/],
    ['- Two.\n', '- 2\n- 3\n- 4\n- 5\n', /5 user stories/],
    ['- No fines.', '', /"Boundaries" is empty/],
    ['Lend a book.', 'Lend a book. Get it back.', /more than one sentence/],
    ['Lend a book.', '借书。还书。', /more than one sentence/],
    ['pitch: Lend a book.', 'slug: lend', /no pitch/],
    ['A desk.', 'It calls lend() in src/loans.ts.', /code in its text \(lend\(\), src\/loans\.ts\)/],
  ] as const;
  for (const [from, to, expected] of cases) {
    it(`is advised ${expected.source} for ${JSON.stringify(to)}`, () => {
      const advice = adviceOn(GOOD.replace(from, to));
      assert.equal(advice.length, 1, advice.join());
      assert.match(advice[0]!, expected);
    });
  }

  it('takes an abbreviation, another document and its change log for no fault', () => {
    const text = GOOD.replace('a book.', 'books, e.g. Emma.').replace('Paper.', 'See `fines.md`.');
    assert.deepEqual(adviceOn(`${text}\n## Change log\n\n- Moved \`lend()\`.\n`), []);
  });

  const logs = [
    ['## Why\n\nA.\n', '## Why\n\nA.\n\n## Change log\n\n- 2026-05-20: New \\<b>\n'],
    ['## 变更日志\n\n* 旧\n\n## 附录\n', '## 变更日志\n\n* 旧\n* 2026-05-20：New \\<b>\n\n## 附录\n'],
  ] as const;
  for (const [before, after] of logs) {
    it(`takes a change-log line after ${JSON.stringify(before)}`, async () => {
      const project = new TestProject({ [PATH]: doc('current', before) });
      await project.perform(markReviewed(PATH, SETTINGS.today, 'New\n<b>'));
      assert.equal(project.text(PATH), doc('current', after, 'last_reviewed: 2026-05-20'));
    });
  }
});
