import assert from 'node:assert/strict';
import {
  adviceAt,
  checklist,
  design,
  doc,
  edit,
  EMPTY_TEMPLATE,
  expectKind,
  FEATURE,
  lines,
  pass,
  preview,
  projectWith,
  standing,
} from '../../../support/documents';
import { TestProject } from '../../../support/project';

describe('accepting a feature', () => {
  const path = `${FEATURE}/acceptance.md`;
  const built = (checks: readonly string[], acceptance?: string): TestProject =>
    projectWith(
      FEATURE,
      { 'design.md': design('approved'), 'checklist.yaml': checklist(['done'], checks) },
      acceptance === undefined ? {} : { [path]: acceptance },
    );
  const RECORD = lines('Accepted on 2026-05-20', '', '## Checks passed', '', '- [x] Check 1');
  const ADDED = lines('## Checks passed', '', 'Accepted on 2026-05-20', '', '- [x] Check 1');

  it('writes a report of the checks that passed, as text', async () => {
    const project = built(['passed']);
    edit(project, `${FEATURE}/checklist.yaml`, 'Check 1', 'No <b>tags</b>');
    await pass(project, 'export');
    assert.equal(
      project.text(path),
      lines(
        '---',
        'doc_type: feature-acceptance',
        'feature: 2026-05-01-export',
        'status: passed',
        '---',
        '',
        '# 2026-05-01-export acceptance',
        '',
      ) + RECORD.replace('Check 1', String.raw`No \<b\>tags\</b\>`),
    );
    assert.equal(standing(project.item('export')), 'done');
  });

  for (const [behaviour, before, after] of [
    ["adds to the agent's draft", doc('draft'), doc('passed', `Some text.\n\n${ADDED}`)],
    [
      'closes a fence that the draft left open',
      doc('draft', 'Ran:\n~~~\nok\n'),
      doc('passed', `Ran:\n~~~\nok\n~~~\n\n${ADDED}`),
    ],
    [
      'completes an empty template',
      doc('draft', EMPTY_TEMPLATE),
      doc('passed', `${EMPTY_TEMPLATE}\n${RECORD}`),
    ],
    ['completes an empty file', '', doc('passed', RECORD)],
  ] as const) {
    it(behaviour, async () => {
      const project = built(['passed'], before);
      await pass(project, 'export');
      assert.equal(project.text(path), after);
    });
  }

  it("groups checks by source, and puts what is left open into the draft's own section", async () => {
    const draft = (status: string, ...added: string[]): string =>
      doc(status, lines('## 9. Left open', '', 'Old.', ...added)).replaceAll('\n', '\r\n');
    const project = built(['passed', 'passed'], draft('draft'));
    edit(
      project,
      `${FEATURE}/checklist.yaml`,
      'Check 2',
      'Check 2\n    source: Scenario 4\n    remark: Seen',
    );
    await pass(project, 'export', { leftOpen: '# New' });
    const blocks = [
      String.raw`\# New`,
      '## Checks passed',
      'Accepted on 2026-05-20',
      '### Scenario',
      '- [x] Check 2 (Scenario 4)\n  - Remark: Seen',
      '### Other',
      '- [x] Check 1',
    ];
    assert.equal(project.text(path), draft('passed', '', blocks.join('\n\n')));
  });

  it('says first that the report is blocked, and that there are no checks', () => {
    assert.deepEqual(adviceAt(built([], doc('blocked')), 'export'), [
      'The acceptance report says "blocked".',
      'This feature has no checks.',
      'checklist.yaml:1: The number of steps is 1 here and 4 in the design. Bring the two in line.',
    ]);
  });

  for (const [checks, reason, line] of [
    [['passed', 'pending'], 'check 2 is pending: Check 2', 7],
    [['pending', 'passed', 'failed'], 'check 3 failed: Check 3', 9],
  ] as const) {
    it(`stays shut because ${reason}`, () => {
      assert.deepEqual(expectKind(preview(built(checks), 'export'), 'hand-off').unmet, {
        kind: 'refusal',
        message: `Acceptance needs every check passed, and ${reason}`,
        at: { file: `${FEATURE}/checklist.yaml`, line },
      });
    });
  }
});
