import assert from 'node:assert/strict';
import { readApprovalReport } from '../../../../src/workflows/common/approval-report';
import {
  design,
  doc,
  expectKind,
  FEATURE,
  ISSUE,
  lines,
  pass,
  preview,
  projectWith,
  report,
  ROADMAP,
  roadmapItems,
  source,
  standing,
} from '../../../support/documents';
import type { TestProject } from '../../../support/project';

const PATH = `${ISSUE}/approval-report.md`;
const QUESTION = lines('## Decision Needed', '', 'May I migrate?');
const OPTIONS = QUESTION + lines('## Options', '1. Migrate', '2. Reject: leave it');

function asking(body: string, ...fields: readonly string[]): TestProject {
  return projectWith(ISSUE, {
    'report.md': report('confirmed'),
    'approval-report.md': doc('pending', body, ...fields),
  });
}

describe('the options of an approval report', () => {
  for (const [form, text, expected] of [
    ['a numbered list', '1. Wait\n   推荐。\n2. Go on', '1 Wait 推荐。*|2 Go on'],
    [
      'a lettered list',
      '- **A.** 迁移（不推荐）\n- **B.** 等待\n## Recommendation\n选 B。',
      'A 迁移（不推荐）|B 等待*',
    ],
    ['sub-headings', '### Option A: Wait\n- slow\n### Option B: Go\nRecommended.', 'A Wait|B Go*'],
    ['lettered lines', 'A. Wait\nB. Go\n## Recommendation\nA quick one is best.', 'A Wait|B Go'],
    ['a table', '| Key | Does |\n|-|-|\n| A | Wait |\n| B | Go |', 'A Wait|B Go'],
    [
      'a list that says no',
      '- Reject empty names\n- **拒绝** — 保持现状',
      '1 Reject empty names|2 拒绝 — 保持现状!',
    ],
    ['prose', 'There are none.', ''],
  ] as const) {
    it(`are read from ${form}`, () => {
      const { options } = readApprovalReport(source(`## Options\n\n${text}\n`));
      const shown = options.map(
        (each) => `${each.key} ${each.label}${each.recommended ? '*' : ''}${each.rejects ? '!' : ''}`,
      );
      assert.equal(shown.join('|'), expected);
    });
  }
});

describe('answering an approval report', () => {
  it('asks, and suggests nothing', () => {
    const { prompt, choices, suggested } = expectKind(preview(asking(OPTIONS), 'crash'), 'question');
    assert.deepEqual(
      [prompt, choices.map(({ value }) => value), suggested],
      ['May I migrate?', ['1', '2', 'rejected'], undefined],
    );
  });

  it('records the answer and a comment as text, and can be undone', async () => {
    const project = asking(QUESTION);
    const before = project.tree();
    await pass(project, 'crash', { answer: 'approved', comment: 'Back up.\n## Options' });
    const history = lines(
      '',
      '## Decision History',
      '',
      '- 2026-05-20: The owner approved.',
      '  - Comment:',
      '    Back up.',
      '    \\## Options',
    );
    assert.equal(project.text(PATH), doc('approved', QUESTION + history));
    assert.equal(standing(project.item('crash')), 'analyze agent analyze');
    await project.undo();
    assert.deepEqual(project.tree(), before);
  });

  it('adds to the history that is there, and settles a single decision by the option', async () => {
    const history = (...added: string[]): string =>
      lines('## Decision History', '- Earlier', ...added, '') + OPTIONS;
    const project = asking(history(), 'approvals:', '  plan: approved', '  migrate: {status: pending}');
    await pass(project, 'crash', { answer: '2' });
    const entry = [
      '- 2026-05-20: The owner rejected.',
      '  - Option chosen: 2. Reject: leave it',
      '  - migrate: rejected',
    ];
    assert.equal(
      project.text(PATH),
      doc('rejected', history(...entry), 'approvals:', '  plan: approved', '  migrate: {status: rejected}'),
    );
  });

  it('asks for each of several decisions, and stays pending until the last', async () => {
    const project = asking(OPTIONS, 'approvals: {a: pending, b: pending}');
    assert.equal(expectKind(preview(project, 'crash', { answer: '1' }), 'question').key, 'decision:a');
    await pass(project, 'crash', { 'decision:a': 'approved', 'decision:b': 'pending' });
    assert.match(project.text(PATH), /status: pending\napprovals: \{a: approved, b: pending\}/);
    await pass(project, 'crash', { answer: '1' });
    assert.match(project.text(PATH), /status: approved\napprovals: \{a: approved, b: approved\}/);
  });

  it('refuses what answers nothing', () => {
    const project = asking(OPTIONS, 'approvals: {a: pending}');
    for (const [answers, message] of [
      [{ answer: '3' }, /Give one of: approved, rejected, 1, 2/],
      [{ 'decision:z': 'approved' }, /"z" is pending/],
      [{ 'decision:a': 'pending' }, /No decision is answered/],
    ] as const)
      assert.match(expectKind(preview(project, 'crash', answers), 'refusal').message, message);
  });

  for (const [folder, files] of [
    [FEATURE, { 'design.md': design() }],
    [ROADMAP, { 'items.yaml': roadmapItems(['x', 'planned']) }],
    ['.codestable/refactors/split', { 'scan.md': doc() }],
    ['.codestable/audits/loans', { 'index.md': doc('active') }],
    ['.codestable/goals/speed', { 'state.yaml': 'status: active\n' }],
  ] as const) {
    it(`is a gate in ${folder}`, async () => {
      const project = projectWith(folder, { ...files, 'approval-report.md': doc('pending', '可以吗？\n') });
      await pass(project, folder, { answer: 'rejected' });
      assert.match(
        project.text(`${folder}/approval-report.md`),
        /status: rejected[^]*## 决策记录\n\n- 2026-05-20：owner 已拒绝/,
      );
    });
  }
});
