import assert from 'node:assert/strict';
import { draft } from '../../../../src/guidance/actions';
import { awaitsClosing, closeRefactor } from '../../../../src/workflows/refactor/close';
import { scanEntries, selectEntry } from '../../../../src/workflows/refactor/scan';
import {
  checklist,
  doc,
  edit,
  expectKind,
  lines,
  pass,
  preview,
  projectWith,
  source,
  standing,
} from '../../../support/documents';
import { SETTINGS } from '../../../support/project';

const FOLDER = '.codestable/refactors/2026-05-04-split';

describe('the entries of a scan', () => {
  for (const [heading, expected] of [
    ['[1] Split', [1, 'Split', undefined, '']],
    ['#2 抽出解析 ✓', [2, '抽出解析', 'taken', '']],
    ['[3] Split ✗ too risky ✓', [3, 'Split', 'skipped', 'too risky ✓']],
    ['[4] Draw `✗` and ✓ alike', [4, 'Draw `✗` and ✓ alike', undefined, '']],
  ] as const)
    it(`reads "${heading}"`, () => {
      const [{ number, title, choice, reason } = assert.fail()] = scanEntries(source(`### ${heading}\n`));
      assert.deepEqual([number, title, choice, reason], expected);
    });
});

describe('a refactor', () => {
  const scan = doc('pending-user-selection', lines('### [1] Split ✗ later', '### [2] Rename'));

  it('goes from selecting to a checklist', async () => {
    const project = projectWith(FOLDER, { 'scan.md': scan });
    assert.match(expectKind(preview(project, 'split'), 'refusal').message, /Entry 2 is neither/);
    await project.perform(
      selectEntry(project.item('split'), { number: 2 }, { choice: 'skipped', reason: 'no' }),
    );
    assert.match(expectKind(preview(project, 'split'), 'refusal').message, /Every entry is skipped/);
    await project.perform(selectEntry(project.item('split'), { number: 1 }, { choice: 'taken' }));
    assert.equal(
      project.text(`${FOLDER}/scan.md`),
      scan.replace('✗ later', '✓').replace('Rename', 'Rename ✗ no'),
    );

    await pass(project, 'split');
    await project.perform(draft(project.item('split'), SETTINGS));
    assert.equal(standing(project.item('split')), 'design agent design');
    edit(project, `${FOLDER}/refactor-design.md`, 'Exit signal:', 'Exit signal: Tests pass');
    await pass(project, 'split');
    assert.match(
      project.text(`${FOLDER}/checklist.yaml`),
      /- action: Split\n +exit_signal: Tests pass\n +status: pending\n$/,
    );
  });

  it('refuses an entry that changed under its lens', () => {
    const project = projectWith(FOLDER, { 'scan.md': scan });
    const action = selectEntry(project.item('split'), { number: 2, title: 'Inline' }, { choice: 'taken' });
    expectKind(action(project.snapshot()), 'refusal');
  });

  it('closes by adding the steps that its notes lack, once all are done', async () => {
    const notes = '## Step 1: mine\n\nIt went well.\n';
    const project = projectWith(FOLDER, {
      'refactor-design.md': doc('approved'),
      'checklist.yaml': checklist(['done', 'pending']),
      'apply-notes.md': notes,
    });
    expectKind(await project.perform(closeRefactor(project.item('split'), SETTINGS)), 'refusal');
    project.put({ [`${FOLDER}/checklist.yaml`]: checklist(['done', 'done']) });
    assert.ok(awaitsClosing(project.snapshot(), project.item('split')));
    await project.perform(closeRefactor(project.item('split'), SETTINGS));
    assert.ok(project.text(`${FOLDER}/apply-notes.md`).includes(`${notes}\n## Step 2: `));
    assert.ok(!awaitsClosing(project.snapshot(), project.item('split')));
  });
});
