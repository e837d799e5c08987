import assert from 'node:assert/strict';
import { groupBySource } from '../../../../src/workflows/checklist/groups';
import { markEntry, remarkOn } from '../../../../src/workflows/checklist/mark';
import { labelOf, remarkOf } from '../../../../src/workflows/checklist/read';
import { Snapshot } from '../../../../src/workspace/snapshot';
import {
  checklist,
  design,
  expectKind,
  FEATURE,
  lines,
  preview,
  projectWith,
} from '../../../support/documents';
import { checklistOf, MARKDOWN, marked, refTo, YAML } from './support';

function remarked(text: string, remark: string, file = YAML): string {
  const snapshot = new Snapshot({ list: () => [], read: () => Buffer.from(text) });
  const plan = expectKind(remarkOn(refTo(text, 'checks', 0, file), remark)(snapshot), 'plan');
  return plan.changes[0]?.after?.toString() ?? text;
}

describe('a remark on a check', () => {
  const TASKS = '- [x] Build\n## Checks\n- [ ] A\n  wraps\n';
  for (const [form, file, before, after] of [
    [
      'a map',
      YAML,
      'checks:\n  - item: A # why\n  - item: B\n',
      'checks:\n  - item: A # why\n    remark: Slow\n  - item: B\n',
    ],
    ['CRLF without a last line end', YAML, 'checks:\r\n- item: A', 'checks:\r\n- item: A\r\n  remark: Slow'],
    ['a flow map', YAML, 'checks: [{item: A}]\n', 'checks: [{item: A, remark: Slow}]\n'],
    ['a task list', MARKDOWN, `${TASKS}- [ ] B\n`, `${TASKS}  - remark: Slow\n- [ ] B\n`],
  ] as const) {
    it(`is added to ${form}, and removed without a trace`, () => {
      assert.equal(remarked(before, 'Slow', file), after);
      assert.equal(remarked(after, ' ', file), before);
    });
    it(`stays text in ${form}`, () => {
      for (const remark of ['a: [b], #c "d"', '- [ ] `x` **y** <b>', '--- 没有：表头', 'null']) {
        assert.deepEqual(checklistOf(remarked(after, remark, file), file).checks.map(remarkOf)[0], remark);
      }
    });
  }

  it('turns a bare text into a map, together with its status', () => {
    const text = 'checks:\n  - A\n';
    const snapshot = new Snapshot({ list: () => [], read: () => Buffer.from(text) });
    const plan = expectKind(markEntry(refTo(text, 'checks', 0), 'failed', 'Too\nslow')(snapshot), 'plan');
    assert.equal(
      String(plan.changes[0]?.after),
      'checks:\n  - item: A\n    status: failed\n    remark: Too slow\n',
    );
  });

  it('removes a remark of several lines, and spares a comment', () => {
    assert.equal(
      remarked('checks:\n- item: A\n  remark: |\n    a\n    b\n- item: B\n', ''),
      'checks:\n- item: A\n- item: B\n',
    );
    assert.equal(
      remarked('checks:\n- item: A\n  remark: a # mine\n', ''),
      'checks:\n- item: A\n  remark: "" # mine\n',
    );
  });

  it('survives marking, and does not hide a twin from its lens', () => {
    const twins = 'checks:\n- item: A\n- item: A\n';
    const after = marked(remarked(twins, 'Slow'), refTo(twins, 'checks', 0), 'passed');
    assert.deepEqual(checklistOf(after).checks.map(remarkOf), ['Slow', '']);
  });

  it("reaches the agent's prompt, however many checks are open", () => {
    const checks = `${checklist(['done'], [...Array<string>(14).fill('pending'), 'failed'])}    remark: No header\n`;
    const project = projectWith(FEATURE, { 'design.md': design('approved'), 'checklist.yaml': checks });
    assert.match(
      expectKind(preview(project, 'export'), 'hand-off').prompt,
      /- 12\. Check 12\n- 15\. Check 15 \(failed: No header\)\n- and 2 more/,
    );
  });
});

describe('checks by source', () => {
  it('are labelled by what they assert, not by their step', () => {
    const { checks } = checklistOf('checks:\n- {id: C1, step: S1, assertion: It opens}\n');
    assert.deepEqual(checks.map(labelOf), ['It opens']);
  });

  it('joins sources that differ in a number or an aside, and puts those without one last', () => {
    const sources = [
      '',
      'Scenario 3',
      '范围守护',
      'scenario S4 (empty)',
      '范围守护：不做 PDF',
      'docs/v2-api.md',
      '2.3',
    ];
    const { checks } = checklistOf(
      lines('checks:', ...sources.map((source) => `- {item: A, source: "${source}"}`)),
    );
    assert.deepEqual(
      groupBySource(checks).map((group) => [group.title, ...group.checks.map(({ index }) => index)]),
      [
        ['Scenario', 1, 3],
        ['范围守护', 2, 4],
        ['docs/v2-api.md', 5],
        ['2.3', 6],
        ['', 0],
      ],
    );
  });
});
