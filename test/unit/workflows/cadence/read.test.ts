import assert from 'node:assert/strict';
import { cardsOf, moveRefusal } from '../../../../src/guidance/board';
import { factsLabel } from '../../../../src/guidance/labels';
import { tasksToResume } from '../../../../src/workflows/cadence/resume';
import { itReads, standing } from '../../../support/documents';
import { TestProject } from '../../../support/project';
import {
  EARLY,
  PROVISIONAL,
  reviewed,
  SESSION,
  TASK,
  taskProject,
  UNDER_WAY,
} from '../../../support/sessions';
import { found } from '../../rules/support';

const itemOf = (text: string | Buffer) => taskProject(text).item('late-alarm');
const changed = (from: string | RegExp, to: string) => ({ 'session.md': UNDER_WAY.replace(from, to) });
const IMPLEMENTING = 'implementation agent implement';

describe('the phase of a task', () => {
  const chinese =
    '# 闹钟\n\n> 会话类型：trivial。\n\n## 检查清单\n\n### 1. 澄清 ✅\n\n* [X] 问清\n\n### 回答（主会话）\n\n1. [\u3000] 作答\n';
  itReads(TASK, [
    ['boxes in comments, fences, code and prose', { 'session.md': UNDER_WAY }, IMPLEMENTING],
    ['a neighbour with boxes', { 'session.md': reviewed({}), 'plan.md': '- [ ] More' }, 'done'],
    ['a provisional file', { 'session.md': PROVISIONAL }, 'clarification person confirm-type'],
    [
      'one still being clarified',
      { 'session.md': PROVISIONAL.replace('[x] Ag', '[ ] Ag') },
      'clarification agent clarify',
    ],
    ['a hint left above all stages', changed('type:', "type (clarify's hint):"), IMPLEMENTING],
    ['the early layout', { 'session.md': EARLY }, IMPLEMENTING],
    ['Chinese headings', { 'session.md': chinese }, 'answer agent reply'],
    [
      'an open box below a ticked one',
      { 'session.md': reviewed({}).replace('Look back', '$&\n  - [ ] Tell') },
      'delivery agent deliver',
    ],
    ['no session file', { 'notes.md': 'Text.' }, 'clarification agent clarify'],
    ['an empty file', { 'session.md': '' }, 'unknown person repair !unknown-phase'],
    [
      'a merge conflict',
      changed('- [ ] Look back', '<<<<<<< a\n=======\n>>>>>>> b'),
      'unknown person repair !conflict-markers',
    ],
    [
      'an open group that nobody owns',
      changed('### Plan', '### Spike\n\n- [ ] Try\n\n$&'),
      'unknown person repair !unknown-phase !task-out-of-order !task-out-of-order !task-unknown-stage',
    ],
  ]);

  it('is the same with a byte-order mark, CRLF and UTF-16', () => {
    const windows = `\uFEFF${UNDER_WAY.replaceAll('\n', '\r\n')}`;
    for (const content of [windows, Buffer.from(windows, 'utf16le')])
      assert.deepEqual(itemOf(content), itemOf(UNDER_WAY));
  });

  it('comes with its type, owner and count, and its problem as the title', () => {
    const item = itemOf(UNDER_WAY);
    assert.equal(factsLabel(item), 'bugfix · Implementation · implement agent');
    assert.deepEqual([item.id, item.title], ['task/2026-05-03-late-alarm', '闹钟在夏令时后晚响一小时']);
    assert.deepEqual([item.steps, item.next?.at.line], [{ done: 5, total: 9 }, 30]);
    assert.equal(factsLabel(itemOf(EARLY)), 'feature-dev · Implementation · implement agent');
  });

  it('says why a step is blocked', () => {
    const text = UNDER_WAY.replace('- [ ] Step 3', '  - **Blocked:** no zone data\n$&');
    assert.equal(itemOf(text).next?.reason, 'Blocked: no zone data');
  });

  it("passes over other tools' files", () => {
    const project = new TestProject({
      '.claude/sessions/2026-05-03-log.md': '- [ ] A note',
      '.claude/sessions/4f2a/session.md': '# A transcript',
    });
    assert.deepEqual(project.index().items, []);
  });

  it('has a column on the board', () => {
    const item = itemOf(UNDER_WAY);
    const [card] = cardsOf([item]);
    assert.deepEqual([card?.kindLabel, card?.column, card?.targets], ['Task', 'build', ['accept']]);
    assert.match(moveRefusal(item, item.phase, 'closed')!.message, /one phase at a time/);
  });

  it('is resumed by the last pick, else as the newest unfinished', () => {
    const { items } = new TestProject({
      [SESSION]: UNDER_WAY,
      '.claude/sessions/2026-05-04-newer/session.md': EARLY,
      '.claude/sessions/2026-05-05-over/session.md': reviewed({}),
    }).index();
    const first = (picked?: string) => tasksToResume(items, picked)[0]?.name.slice(11);
    assert.deepEqual([undefined, 'task/2026-05-03-late-alarm', 'task/2026-05-05-over'].map(first), [
      'newer',
      'late-alarm',
      'newer',
    ]);
  });
});

describe('the problems of a task', () => {
  const blank = '<!-- TODO: filled by plan agent -->';
  const cases = [
    ['nothing in a sound file', '', '', []],
    ['a blank in a ticked stage', 'Old alarms have no zone.', blank, [`task-blanks-left ${blank}`]],
    ['no blank in quoted code', 'Old alarms have no zone.', `\`${blank}\``, []],
    ['a stage ticked early', '- [ ] Look', '- [x] Tell\n$&', ['task-out-of-order - [x] Tell']],
    [
      'a step ticked early',
      '[ ] Step 3',
      '[x] Step 3',
      ['task-out-of-order - [x] Step 3: Migrate old alarms'],
    ],
    ['an unknown group', '### Delivery', '### Deploy\n\n$&', ['task-unknown-stage ### Deploy']],
    ['a step without a box', /- \[ \] Step 3.*\n/, '', ['task-step-mismatch - Step 3: Migrate old alarms']],
    ['a box without a step', /- Step 3.*\n/, '', ['task-step-mismatch - [ ] Step 3: Migrate old alarms']],
    [
      'a missing stage',
      /### Delivery\n\n.*\n/,
      '',
      ['task-type-mismatch > Session type: bugfix. For something that is broken.'],
    ],
  ] as const;
  for (const [what, from, to, expected] of cases) {
    it(`are ${what}`, async () => {
      assert.deepEqual(await found(taskProject(UNDER_WAY.replace(from, to))), expected);
    });
  }

  const CLEAN = {
    'Test Suite': '12 tests passing, 0 failing',
    'Success Criteria':
      '| Criterion | Result | Evidence |\n|-|-|-|\n| Rings | SATISFIED | no FAIL in the log |',
    'Docs Alignment': '`PASS` No issues.',
    'Plan Alignment': 'PASS, after an earlier FAIL',
    'Code Review': '**APPROVED**',
  };
  const verdicts = [
    ['ship', {}, undefined],
    ['ship', { 'Test Suite': '10 passing, 2 failing' }, /"2 failing" means "block"/],
    ['ship', { 'Test Suite': 'Passed: 12 Failed: 0' }, undefined],
    ['ship', { 'Test Suite': '10 个通过，2 个失败' }, /means "block"/],
    ['ship', { 'Success Criteria': '- Rings: UNTESTED' }, /"UNTESTED" means "revise"/],
    ['revise', { 'Code Review': 'APPROVED_WITH_NOTES' }, undefined],
    ['revise', { 'Success Criteria': '| Rings | NOT_SATISFIED |' }, /"NOT_SATISFIED" means "block"/],
    ['revise', { 'Bugfix Regression': 'FAIL' }, /means "block"/],
    ['block', {}, /every result passes/],
    ['block', { 'Test Suite': 'They could not be run.' }, undefined],
    ['block', { 'Code Review': 'NEEDS_WORK' }, undefined],
  ] as const;
  for (const [verdict, results, message] of verdicts) {
    it(`${message ? 'include' : 'do not include'} "${verdict}" with ${JSON.stringify(results)}`, () => {
      const item = itemOf(reviewed({ Verdict: `\`${verdict}\``, ...CLEAN, ...results }));
      assert.equal(factsLabel(item), `bugfix · verdict: ${verdict}`);
      assert.equal(standing(item), message ? 'done !task-verdict-mismatch' : 'done');
      if (message) assert.match(item.problems[0]!.message, message);
    });
  }
});
