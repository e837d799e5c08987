import assert from 'node:assert/strict';
import fc from 'fast-check';
import { SEEDED } from '../../text/support';
import { marked, MARKDOWN, planMark, refTo } from './support';

describe('markEntry', () => {
  for (const [name, before, after] of [
    ['adds a missing status', '- action: a # why\r\n- b', '- action: a # why\r\n  status: done\r\n- b'],
    ['adds one to a flow entry', '- {action: a}', '- {action: a, status: done}'],
    ['fills an empty status', '- status:\n  action: a', '- status: done\n  action: a'],
    ['keeps the case of the word', '- status: Pending', '- status: Done'],
    ['keeps capitals', '- status: IN_PROGRESS', '- status: DONE'],
    ['leaves another word for done', '- status: completed', '- status: completed'],
    ['gives a bare text a status', 'steps:\n  - a # why\n', 'steps:\n  - item: a # why\n    status: done\n'],
    ['gives a bare text in a flow list a status', 'steps: [a, b]', 'steps: [{item: a, status: done}, b]'],
    [
      'changes a status after a full-width colon',
      'steps:\n- action：a\n  status：pending',
      'steps:\n- action：a\n  status：done',
    ],
    [
      'changes the repeated status that holds',
      '- status: pending\n  status: x',
      '- status: done\n  status: x',
    ],
  ] as const) {
    it(name, () => {
      assert.equal(marked(before, refTo(before, 'steps', 0), 'passed').toString(), after);
    });
  }

  it('fails a check', () => {
    const text = 'checks:\n- {item: a, status: passed}';
    assert.equal(
      marked(text, refTo(text, 'checks', 0), 'failed').toString(),
      text.replace('passed', 'failed'),
    );
  });

  const STEP = '- action: 借阅到期\n  status: pending\n';
  for (const [name, content, message] of [
    [
      'a status that another step shares',
      '- {action: a, status: &s pending}\n- {action: b, status: *s}',
      /by hand/,
    ],
    ['a merge conflict', `${STEP}<<<<<<< a\n=======\n>>>>>>> b\n`, /conflict/],
    ['a half-written file', Buffer.from(`${STEP}# 借`).subarray(0, -1), /half written/],
  ] as const) {
    it(`refuses ${name}`, () => {
      const plan = planMark(content, refTo(content, 'steps', 0), 'passed');
      assert.ok(plan.kind === 'refusal');
      assert.match(plan.message, message);
    });
  }

  it('refuses to fail a task, and names its line', () => {
    const text = '- [ ] a\n## Checks\n- [ ] b';
    const plan = planMark(text, refTo(text, 'checks', 0, MARKDOWN), 'failed');
    assert.deepEqual(plan.kind === 'refusal' && plan.at, { file: MARKDOWN, line: 3 });
  });
});

describe('a reference made before the checklist changed', () => {
  const LABELS = ['action: a', 'action: b', 'action: twin', 'action: twin', 'task: x', 'task: y'];
  const some = fc.shuffledSubarray([...LABELS.keys()], { minLength: 1 });
  const write = (ids: number[], done?: number) =>
    ids
      .map((id) => `- {${LABELS[id]!}, exit: e${id}, status: ${id === done ? 'done' : 'pending'}}\n`)
      .join('');

  it('follows its step to another line', () => {
    assert.equal(
      marked(write([1, 4, 0]), refTo(write([0, 1]), 'steps', 0), 'passed').toString(),
      write([1, 4, 0], 0),
    );
  });

  it('never marks another step', () => {
    const property = fc.property(some, some, (shown, now) => {
      // A label that stood alone names its step, whatever else that step says by now.
      fc.pre(![2, 3].includes(shown[0]!) || (shown.includes(2) && shown.includes(3)));
      const plan = planMark(write(now), refTo(write(shown), 'steps', 0), 'passed');
      if (plan.kind === 'plan') assert.equal(plan.changes[0]?.after?.toString(), write(now, shown[0]));
      else assert.match(plan.message, /no longer in the checklist/);
    });
    fc.assert(property, SEEDED);
  });
});
