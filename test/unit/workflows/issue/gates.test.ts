import assert from 'node:assert/strict';
import { bodyRevision } from '../../../../src/text/digest';
import {
  adviceAt,
  analysisBody,
  doc,
  expectKind,
  FIX_BODY,
  ISSUE,
  pass,
  preview,
  projectWith,
  report,
  REPORT_BODY,
  standing,
} from '../../../support/documents';
import { TestProject } from '../../../support/project';

describe('confirming a report', () => {
  it('asks for the path, unless the report has one', () => {
    const { key, suggested } = expectKind(
      preview(projectWith(ISSUE, { 'report.md': report() }), 'crash'),
      'question',
    );
    assert.deepEqual([key, suggested], ['path', 'standard']);
    for (const field of ['issue_path: standard', 'path: fast-track']) {
      assert.deepEqual(adviceAt(projectWith(ISSUE, { 'report.md': report('draft', field) }), 'crash'), []);
    }
  });

  for (const [path, expected] of [
    ['standard', 'analyze agent analyze'],
    ['fast-track', 'fix agent fix'],
  ] as const) {
    it(`records the ${path} path and a digest`, async () => {
      const project = projectWith(ISSUE, { 'report.md': report() });
      await pass(project, 'crash', { path });
      assert.equal(
        project.text(`${ISSUE}/report.md`),
        report('confirmed', `issue_path: ${path}`, `approved_revision: ${bodyRevision(REPORT_BODY)}`),
      );
      assert.equal(standing(project.item('crash')), expected);
    });
  }

  it('binds the text as it is after its own status line changed', async () => {
    const project = projectWith(ISSUE, { 'report.md': '# 崩溃\n\n> 状态：草稿\n\n打不开。\n' });
    await pass(project, 'crash', { path: 'standard' });
    assert.equal(standing(project.item('crash')), 'analyze agent analyze');
  });

  it('says what the report lacks', () => {
    const project = projectWith(ISSUE, {
      'report.md': doc('draft', REPORT_BODY.replace('Environment', 'Other')),
    });
    assert.deepEqual(adviceAt(project, 'crash', { path: 'standard' }), [
      'The section "Environment" is missing.',
      'It has no severity.',
    ]);
  });
});

describe('choosing a plan', () => {
  const analyzed = (body = analysisBody()): TestProject =>
    projectWith(ISSUE, { 'report.md': report('confirmed'), 'analysis.md': doc('draft', body) });

  it('asks for the plan, then the severity, suggesting what the files say', () => {
    const asked = [{}, { plan: 'B' }].map((answers) =>
      expectKind(preview(analyzed(), 'crash', answers), 'question'),
    );
    assert.deepEqual(
      asked.map(({ key, suggested }) => [key, suggested]),
      [
        ['plan', 'B'],
        ['severity', 'P2'],
      ],
    );
  });

  for (const plan of ['B', 'b', '2']) {
    it(`records the heading of plan "${plan}" and leaves the report`, async () => {
      const project = analyzed();
      await pass(project, 'crash', { plan, severity: 'P2' });
      assert.equal(
        project.text(`${ISSUE}/analysis.md`),
        doc(
          'confirmed',
          analysisBody(),
          'chosen_plan: "Plan B: Default"',
          `approved_revision: ${bodyRevision(analysisBody())}`,
        ),
      );
      assert.equal(project.text(`${ISSUE}/report.md`), report('confirmed'));
    });
  }

  it('writes a new severity to the report', async () => {
    const project = analyzed();
    await pass(project, 'crash', { plan: 'A', severity: 'P0' });
    assert.equal(project.text(`${ISSUE}/report.md`), report('confirmed').replace('P2', 'P0'));
  });

  it('refuses a plan that is not there', () => {
    assert.deepEqual(preview(analyzed(), 'crash', { plan: 'C' }), {
      kind: 'refusal',
      message: 'The analysis has no plan "C".',
      at: { file: `${ISSUE}/analysis.md`, line: 2 },
    });
  });

  it('says when there is nothing to choose from', () => {
    assert.deepEqual(adviceAt(analyzed('## Root cause\nA null.\n'), 'crash', { severity: 'P2' }), [
      'It does not offer two or three plans to choose from.',
      'analysis.md:5: This analysis points at no code. Show the cause as file:line.',
    ]);
  });
});

describe('verifying a fix', () => {
  for (const [behaviour, fields, date] of [
    ['dates the note today', [], '2026-05-20'],
    ['keeps its date', ['fix_date: 2026-05-03'], '2026-05-03'],
    ['fills a placeholder date', ['fix_date: YYYY-MM-DD'], '2026-05-20'],
  ] as const) {
    it(`closes the issue and ${behaviour}`, async () => {
      const project = projectWith(ISSUE, { 'fix-note.md': doc('draft', FIX_BODY, ...fields) });
      await pass(project, 'crash');
      assert.equal(project.text(`${ISSUE}/fix-note.md`), doc('fixed', FIX_BODY, `fix_date: ${date}`));
      assert.equal(standing(project.item('crash')), 'done');
    });
  }
});
