import assert from 'node:assert/strict';
import { closeAsFixed, readFix, recordSmallFix, saveFixDraft } from '../../../../src/workflows/issue/fix';
import { suggestedFiles, unnamedFiles } from '../../../../src/workflows/issue/form/changed-files';
import type { FixPart, PartEdits } from '../../../../src/workflows/issue/form/parts';
import { chosenPlanOf } from '../../../../src/workflows/issue/plans';
import type { Plan, Refusal } from '../../../../src/workspace/plan';
import {
  analysisBody,
  doc,
  expectKind,
  ISSUE,
  projectWith,
  report,
  source,
  standing,
} from '../../../support/documents';
import { SETTINGS, TestProject } from '../../../support/project';

const NOTE = `${ISSUE}/fix-note.md`;
const ANALYSIS = doc('confirmed', analysisBody(), 'chosen_plan: "Plan B: Default"');
const VERIFIED = { verification: { from: '', to: 'It opens.' } };

function write(
  project: TestProject,
  act: typeof closeAsFixed,
  edits: PartEdits<FixPart>,
): Promise<Plan | Refusal> {
  const item = project.item('crash');
  return project.perform((snapshot) => act({ snapshot, item, settings: SETTINGS, answers: {} }, edits));
}

describe('verifying a fix', () => {
  it('writes the note of an issue that has none, as one undoable change', async () => {
    const project = projectWith(ISSUE, { 'analysis.md': ANALYSIS });
    assert.deepEqual(readFix(project.snapshot(), project.item('crash')).suggested, {
      plan: 'Plan B: Default',
    });
    await write(project, closeAsFixed, VERIFIED);
    assert.match(
      project.text(NOTE),
      /status: fixed\npath: standard[^]*fix_date: 2026-05-20[^]*## Verification\n\nIt opens\.\n/,
    );
    assert.equal(standing(project.item('crash')), 'done');
    await project.undo();
    assert.equal(project.has(NOTE), false);
  });

  it("completes the agent's draft, and keeps what it wrote", async () => {
    const body = '## 1. 修复方案\n\n补上默认值。\n\n## 踩坑\n\n<b>缓存</b>\n\n## 遗留风险\n\n无。\n';
    const project = projectWith(ISSUE, { 'analysis.md': ANALYSIS, 'fix-note.md': doc('draft', body) });
    const { parts, others } = readFix(project.snapshot(), project.item('crash'));
    assert.deepEqual(
      [parts.plan, parts.leftOpen, others.map(({ title }) => title)],
      ['补上默认值。', '无。', ['踩坑']],
    );
    await write(project, closeAsFixed, VERIFIED);
    const completed = body.replace('## 遗留', '## 验证结果\n\nIt opens.\n\n## 遗留');
    assert.equal(project.text(NOTE), doc('fixed', completed, 'fix_date: 2026-05-20'));
  });

  for (const notes of [{}, { 'fix-note.md': '## Verification\n' }] as Record<string, string>[]) {
    it(`leaves the issue open when ${'fix-note.md' in notes ? 'an empty' : 'a new'} note is saved as a draft`, async () => {
      const project = projectWith(ISSUE, { 'analysis.md': ANALYSIS, ...notes });
      await write(project, saveFixDraft, VERIFIED);
      assert.equal(standing(project.item('crash')), 'fix person verify-fix');
    });
  }

  it('shows a draft that has no sections as it is written', () => {
    const project = projectWith(ISSUE, { 'fix-note.md': doc('draft', 'Now in cents.\n') });
    const { others } = readFix(project.snapshot(), project.item('crash'));
    assert.deepEqual(
      others.map(({ text }) => text.trim()),
      ['Now in cents.'],
    );
  });

  it('closes an issue that is one file in that file', async () => {
    const project = projectWith('.codestable/issues', {
      'crash.md': report('confirmed', 'issue_path: fast-track'),
    });
    await write(project, closeAsFixed, VERIFIED);
    assert.deepEqual(Object.keys(project.tree()), ['.codestable/issues/crash.md']);
    assert.equal(standing(project.item('crash')), 'done');
  });

  for (const [files, cause] of [
    [{ 'report.md': report('draft') }, /comes first: Confirm report/],
    [{ 'analysis.md': ANALYSIS, 'review.md': doc('changes-requested') }, /comes first: Address the review/],
    [{ 'fix-note.md': doc('fixed') }, /not waiting for a fix/],
    [{ 'fix-note.md': doc('draft', '## Verification\n\nTheirs.\n') }, /"Verification" was changed/],
  ] as const) {
    it(`is refused with ${String(cause)}`, async () => {
      assert.match(
        expectKind(await write(projectWith(ISSUE, files), closeAsFixed, VERIFIED), 'refusal').message,
        cause,
      );
    });
  }

  it('finds the chosen plan after its heading was reworded', () => {
    assert.equal(
      chosenPlanOf(source(ANALYSIS.replace('### Plan B: Default', '### Plan B: Fill')))?.heading,
      'Plan B: Fill',
    );
  });
});

describe('recording a small fix', () => {
  it('makes a closed issue of one note', async () => {
    const project = new TestProject();
    const unit = { root: '.codestable', slug: 'crash', summary: '书架: 崩溃', settings: SETTINGS };
    await project.perform(recordSmallFix(unit, { files: { from: '', to: suggestedFiles(['a_b.ts']) } }));
    const item = project.item('crash');
    assert.deepEqual([item.title, standing(item), item.documents.length], ['书架: 崩溃', 'done', 1]);
    assert.match(
      project.text(item.at.file),
      /path: fast-track[^]*问题描述\n\n书架: 崩溃\n[^]*改动文件清单\n\n- `a_b.ts`\n/,
    );
    assert.match(
      expectKind(await project.perform(recordSmallFix(unit, {})), 'refusal').message,
      /already exists/,
    );
  });

  it('offers the changed files that the list does not name', () => {
    const list = '- `web/a.ts:4`, b.tsx and ./c.ts.\n- 改了d.ts';
    assert.deepEqual(unnamedFiles(list, ['web/a.ts', 'a.ts', 'b.ts', 'c.ts', 'd.ts']), ['a.ts', 'b.ts']);
  });
});
