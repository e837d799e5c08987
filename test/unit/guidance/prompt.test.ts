import assert from 'node:assert/strict';
import {
  checklist,
  design,
  doc,
  expectKind,
  FEATURE,
  ISSUE,
  preview,
  projectWith,
  report,
} from '../../support/documents';
import { TestProject } from '../../support/project';

describe("the agent's prompt", () => {
  const promptOf = (project: TestProject, id: string): string =>
    expectKind(preview(project, id), 'hand-off').prompt;
  const built = (steps: readonly string[], checks?: readonly string[]): TestProject =>
    projectWith(
      FEATURE,
      { 'design.md': design('approved'), 'checklist.yaml': checklist(steps, checks), 'scrap.md': doc() },
      { '.codestable/attention.md': doc() },
    );

  it('names the item, the stage, the files and the open steps', () => {
    const [item, stage, read, , open, write, last] = promptOf(built(['done', 'pending']), 'export').split(
      '\n\n',
    );
    assert.deepEqual(
      [item, stage, read, open, write],
      [
        'Work on feature/2026-05-01-export: Export books',
        'Stage: implement (1 step remains)',
        `Read first:\n- .codestable/attention.md\n- ${FEATURE}/design.md\n- ${FEATURE}/checklist.yaml`,
        'Open steps:\n- 2. Step 2',
        `Write to:\n- ${FEATURE}/checklist.yaml`,
      ],
    );
    assert.match(last!, /I pass the gates myself/);
  });

  it('lists the open checks once the steps are done', () => {
    assert.match(
      promptOf(built(['done'], ['passed', 'failed']), 'export'),
      /Open checks:\n- 2\. Check 2 \(failed\)\n\n/,
    );
  });

  it('cuts a long list short', () => {
    assert.match(
      promptOf(built(Array<string>(15).fill('pending')), 'export'),
      /12\. Step 12\n- and 3 more\n/,
    );
  });

  for (const [path, text, target] of [
    [`${FEATURE}/export-intent.md`, doc(), `${FEATURE}/export-design.md`],
    [`${ISSUE}/report.md`, report('confirmed'), `${ISSUE}/analysis.md`],
    [`${ISSUE}/analysis.md`, doc('confirmed'), `${ISSUE}/fix-note.md`],
    [
      '.codestable/refactors/split/scan.md',
      doc('user-reviewed'),
      '.codestable/refactors/split/refactor-design.md',
    ],
  ] as const) {
    it(`asks for ${target} as a draft`, () => {
      const prompt = promptOf(new TestProject({ [path]: text }), path.split('/')[2]!);
      assert.ok(prompt.includes(`Write to:\n- ${target}\n`), prompt);
      assert.match(prompt, /"status: draft"/);
    });
  }

  it('has no control characters from a folder name', () => {
    const prompt = promptOf(projectWith('.codestable/features/a\u009Bb', { 'intent.md': doc() }), 'a\u009Bb');
    assert.equal(prompt.split('\n')[0], 'Work on feature/a b: a b');
  });
});
