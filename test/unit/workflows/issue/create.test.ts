import assert from 'node:assert/strict';
import { draft } from '../../../../src/guidance/actions';
import { newIssue } from '../../../../src/workflows/issue/create';
import { doc, expectKind, ISSUE, projectWith, report, standing } from '../../../support/documents';
import { SETTINGS, TestProject } from '../../../support/project';

describe('a new issue', () => {
  for (const summary of [
    'no',
    '2026-01-01',
    'a: b # c',
    '"quoted" \'twice\'',
    '*star &anchor !tag',
    '--- status: fixed',
    '## Root cause',
    '``` code',
    '<img src=x> [a](b)',
    '<<<<<<< HEAD',
    '1. 书架：空',
    'one\n---\nstatus: fixed',
  ]) {
    it(`keeps the summary ${JSON.stringify(summary)} as text`, async () => {
      const project = new TestProject();
      await project.perform(
        newIssue({ root: '.codestable', slug: 'crash', summary, severity: 'P1', settings: SETTINGS }),
      );
      const item = project.item('crash');
      const written = project.snapshot().source(item.at.file);
      const line = summary.replaceAll('\n', ' ');

      assert.deepEqual([item.title, standing(item), item.severity], [line, 'report person confirm', 'P1']);
      assert.deepEqual(written.problems, []);
      assert.equal(written.sections.length, 7);
      assert.deepEqual(
        written.sections[1]?.blocks.map(({ kind }) => kind),
        ['paragraph'],
      );
      assert.doesNotMatch(written.body, /(?<!\\)(?:<img|\[a)/);
    });
  }
});

describe('starting the next document of an issue', () => {
  for (const [files, name, expected, after] of [
    [
      { 'report.md': report('confirmed') },
      'analysis.md',
      /^related: \[report\.md\]$/m,
      'analyze agent analyze',
    ],
    [{ 'analysis.md': doc('confirmed') }, 'fix-note.md', /path: standard[^]*## Plan used/, 'fix agent fix'],
    [
      { 'report.md': report('confirmed', 'issue_path: fast-track') },
      'fix-note.md',
      /path: fast-track[^]*## Root cause/,
      'fix agent fix',
    ],
  ] as const) {
    it(`writes an empty ${name} after ${Object.keys(files).join()}`, async () => {
      const project = projectWith(ISSUE, files);
      await project.perform(draft(project.item('crash'), SETTINGS));
      assert.match(project.text(`${ISSUE}/${name}`), expected);
      assert.equal(standing(project.item('crash')), after);
    });
  }

  it('is refused for an issue that is one file', async () => {
    const project = projectWith('.codestable/issues', { 'crash.md': report('confirmed') });
    assert.match(
      expectKind(await project.perform(draft(project.item('crash'), SETTINGS)), 'refusal').message,
      /single file/,
    );
  });
});
