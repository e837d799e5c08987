import assert from 'node:assert/strict';
import { Progress } from '../../../../src/workflows/checklist/progress';
import { countSteps, labelOf } from '../../../../src/workflows/checklist/read';
import { Source } from '../../../../src/workspace/source';
import { checklistOf, MARKDOWN, YAML } from './support';

describe('readChecklist', () => {
  const cases: [name: string, file: string, text: string, steps: string, checks?: string][] = [
    [
      'steps and checks',
      YAML,
      'steps:\n- {action: a, status: done}\nchecks:\n- {item: b, status: failed}',
      'a passed',
      'b failed',
    ],
    ['steps under items', YAML, 'items:\n- {title: a, status: 已完成}\n- {name: b}', 'a passed,b pending'],
    ['a bare list', YAML, '- {step: a, status: "**Done** (today)"}\n- b', 'a passed,b pending'],
    ['a bare list that is invalid', YAML, '- step: a: b\n  status: done', 'a: b passed'],
    ['a task list in a YAML file', YAML, 'steps:\n  - [x] a\nchecks:\n  - [ ] b\n', 'a passed', 'b pending'],
    ['only the outermost tasks', MARKDOWN, '- [X] **a**\n  - [ ] detail\n1. [ ] b', 'a passed,b pending'],
    [
      'no task or heading in a fence',
      MARKDOWN,
      '- [x] a\n## Checks\n```\n# run\n- [ ] no\n```\n- [ ] b',
      'a passed',
      'b pending',
    ],
    [
      'checks below a remark',
      MARKDOWN,
      '- [x] a\n## 验收\nNote: by hand\n### UI\n- [ ] b',
      'a passed',
      'b pending',
    ],
    [
      'steps after checks of the same level',
      MARKDOWN,
      '### Checks\n- [ ] b\n### Steps\n- [x] a',
      'a passed',
      'b pending',
    ],
    ['steps below a title about checks', MARKDOWN, '# Acceptance list\n## Steps\n- [x] a', 'a passed'],
  ];
  for (const [name, file, text, steps, checks = ''] of cases) {
    it(`reads ${name}`, () => {
      const found = checklistOf(text, file);
      const lists = [found.steps, found.checks].map((list) =>
        list.map((entry) => `${labelOf(entry)} ${entry.state}`).join(),
      );
      assert.deepEqual(lists, [steps, checks]);
    });
  }

  it('counts steps only when one has a status', () => {
    assert.equal(countSteps(checklistOf('steps: [a, b]')), undefined);
    assert.deepEqual(countSteps(checklistOf('steps: [a, {status: done}]')), { done: 1, total: 2 });
  });
});

describe('Progress', () => {
  const TEXT = 'steps:\n- {action: a, status: done}\n- {action: b, status: failed}\n- {action: c}\n';
  const progressOf = (text: string) => new Progress(new Source(YAML, Buffer.from(text)));

  it('leads to the first step that remains', () => {
    const { reason, at } = progressOf(TEXT).remainingSteps('implement', 'Implement');
    assert.deepEqual([reason, at], ['2 steps remain', { file: YAML, line: 3 }]);
  });

  it('counts nothing in a file with a merge conflict', () => {
    assert.deepEqual(progressOf(`${TEXT}<<<<<<< a\n=======\n>>>>>>> b\n`).counts, { checklist: YAML });
  });
});
