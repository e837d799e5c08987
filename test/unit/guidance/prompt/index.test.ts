import assert from 'node:assert/strict';
import { handOff, handOffEntry, type EntryChoice } from '../../../../src/guidance/actions';
import { promptFor } from '../../../../src/guidance/prompt';
import { wordCount } from '../../../../src/guidance/prompt/text';
import { entryRefs } from '../../../../src/workflows/checklist/mark';
import { readChecklist } from '../../../../src/workflows/checklist/read';
import { addNote, requestChanges } from '../../../../src/workflows/review/notes';
import {
  checklist,
  design,
  doc,
  expectKind,
  FEATURE,
  ISSUE,
  lines,
  preview,
  projectWith,
  report,
} from '../../../support/documents';
import { SETTINGS, TestProject } from '../../../support/project';

const promptOf = (project: TestProject, id: string): string =>
  expectKind(preview(project, id), 'hand-off').prompt;
const built = (steps: readonly string[], checks?: readonly string[]): TestProject =>
  projectWith(
    FEATURE,
    { 'design.md': design('approved'), 'checklist.yaml': checklist(steps, checks), 'scrap.md': doc() },
    { '.codestable/attention.md': doc() },
  );

describe("the agent's prompt", () => {
  it('names the item, the stage, the files and the open steps', () => {
    const prompt = promptOf(built(['done', 'pending']), 'export');
    const [item, stage, read, open, write, playbook] = prompt.split('\n\n');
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
    assert.equal(playbook, '# Implement a feature');
    assert.match(prompt, /`stablehand step feature\/2026-05-01-export N done`[^]*I pass the gates myself/);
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
      assert.match(prompt, /`status: draft`/);
    });
  }

  it('has no control characters from a folder name', () => {
    const prompt = promptOf(projectWith('.codestable/features/a\u009Bb', { 'intent.md': doc() }), 'a\u009Bb');
    assert.equal(prompt.split('\n')[0], 'Work on feature/a b: a b');
  });

  it('puts no folder name into a command that a shell would act on', () => {
    const project = projectWith('.codestable/features/a;b $(c)', { 'intent.md': doc() });
    assert.match(promptOf(project, 'a;b $(c)'), /`stablehand draft ID`/);
  });

  it('names the root in commands where there are several', () => {
    const project = projectWith(
      'easysdd/features/old',
      { 'intent.md': doc() },
      { '.codestable/attention.md': doc() },
    );
    assert.match(promptOf(project, 'old'), /`stablehand draft easysdd:feature\/old`/);
  });

  it('names the requirement, the open notes and the related knowledge, and pastes none of them', async () => {
    const project = projectWith(
      FEATURE,
      { 'design.md': design('approved', 'requirement: backup'), 'checklist.yaml': checklist(['pending']) },
      {
        '.codestable/requirements/backup.md': doc('current', 'Pasted.\n'),
        '.codestable/compound/2026-01-01-decision-csv.md': doc(
          'active',
          '# Export books as CSV\n\nPasted.\n',
        ),
        '.codestable/compound/2026-01-02-decision-old.md': doc('superseded', '# Export books as XML\n'),
        '.codestable/compound/2026-01-03-trick-fonts.md': doc('active', '# Load fonts late\n'),
      },
    );
    await project.perform(
      addNote(`${FEATURE}/design.md`, { quote: '', line: undefined, text: 'Mind commas.' }),
    );
    const prompt = promptOf(project, 'export');
    assert.match(
      prompt,
      /requirements\/backup\.md[^]*review-notes\/.*design\.md: .*Mind commas[^]*decision-csv\.md/,
    );
    assert.doesNotMatch(prompt, /Pasted|decision-old|trick-fonts/);
  });

  for (const [situation, body, language, title] of [
    ['Chinese headings', '## 背景\n\nExport.\n', undefined, '# 设计 feature'],
    ['Chinese under English headings', '## Background\n\n读者想把书目导出。\n', undefined, '# 设计 feature'],
    [
      'English that quotes Chinese',
      '## Background\n\nThe button says 导出 today.\n',
      undefined,
      '# Design a feature',
    ],
    ['the setting', '## 背景\n\n导出。\n', 'en', '# Design a feature'],
  ] as const) {
    it(`takes its language from ${situation}`, () => {
      const project = projectWith(FEATURE, { 'intent.md': doc('draft', body) });
      const outcome = handOff(project.snapshot(), project.item('export'), { ...SETTINGS, language });
      assert.ok(expectKind(outcome, 'hand-off').prompt.includes(`\n${title}\n`));
    });
  }

  it('stays under 1,500 words when every list overflows', async () => {
    const long = 'so on '.repeat(400);
    const checks = Array.from(
      { length: 80 },
      (_, n) => `  - { item: ${n} ${long}, status: failed, remark: ${long} }`,
    );
    const notes = ['decision', 'learning', 'trick'].flatMap((type) =>
      [1, 2, 3].map((n) => [`.codestable/compound/2026-01-0${n}-${type}-export.md`, `# Export ${long}\n`]),
    );
    const project = projectWith(
      FEATURE,
      {
        'design.md': doc('approved', 'Text.\n', `summary: Export ${long}`),
        'checklist.yaml': lines('steps: [{ action: All, status: done }]', 'checks:', ...checks),
      },
      {
        ...Object.fromEntries(notes),
        '.codestable/playbooks/accept.md': 'word '.repeat(400),
        '.codestable/review-notes/features/2026-05-01-export/design.md': `- [ ] Top\n\n  ${long}\n`.repeat(
          40,
        ),
      },
    );
    const verifying = promptOf(project, 'export');
    assert.match(verifying, /Open checks[^]*review notes[^]*may bear on this[^]*word word/);
    await project.perform(requestChanges(`${FEATURE}/design.md`));
    const revising = promptOf(project, 'export');
    assert.match(revising, /Stage: revise/);
    for (const prompt of [verifying, revising]) assert.ok(wordCount(prompt) < 1500, `${wordCount(prompt)}`);
  });

  it("gives another workflow's task without the method's words", () => {
    const project = built(['pending']);
    const item = { ...project.item('export'), kind: 'task', root: '.claude' };
    const request = { snapshot: project.snapshot(), item, settings: SETTINGS, answers: {} };
    const prompt = promptFor(
      request,
      { ...item.next!, action: 'revise' },
      { task: 'Run the stage.', write: [] },
    );
    assert.match(prompt, /\n\nRun the stage\.\n\n/);
    assert.doesNotMatch(prompt, /CodeStable|stablehand|gates|attention/);
    assert.equal(promptFor(request, item.next!, { task: 'All.\n', write: [], standalone: true }), 'All.\n');
  });
});

describe('the prompt for one entry', () => {
  const send = (project: TestProject, choice: EntryChoice) =>
    handOffEntry(project.snapshot(), project.item('export'), SETTINGS, choice);

  it('names that step with its exit signal, and no other', () => {
    const project = built([]);
    project.put({
      [`${FEATURE}/checklist.yaml`]: checklist(['done', 'pending', 'pending', 'pending']).replace(
        'Step 3',
        'Step 3\n    exit_signal: It prints',
      ),
    });
    const { prompt } = expectKind(send(project, { list: 'steps', number: 3 }), 'hand-off');
    assert.match(prompt, /Do only step 3.*\n- Step 3\n- Exit signal: It prints\n- .*still open: 2\./);
    assert.doesNotMatch(prompt, /Step [124]/);
  });

  it('verifies a check with the playbook for acceptance', () => {
    const { prompt } = expectKind(
      send(built(['pending'], ['failed']), { list: 'checks', number: 1 }),
      'hand-off',
    );
    assert.match(
      prompt,
      /Stage: verify[^]*Verify only check 1.*\n- Check 1 \(failed\)[^]*# Verify a feature/,
    );
  });

  it('follows an entry that has moved, and refuses one that is gone', () => {
    const project = built(['pending', 'pending']);
    const path = `${FEATURE}/checklist.yaml`;
    const ref = entryRefs(path, readChecklist(project.snapshot().source(path)), 'steps')[1]!;
    project.put({
      [path]: project.text(path).replace('steps:', 'steps:\n  - { action: New, status: done }'),
    });
    assert.match(expectKind(send(project, ref), 'hand-off').prompt, /Do only step 3.*\n- Step 2\n/);
    project.put({ [path]: checklist(['pending']) });
    assert.match(expectKind(send(project, ref), 'refusal').message, /no longer in the checklist/);
  });

  for (const [situation, files, number, message] of [
    ['a step that is done', {}, 1, /Step 1 is done already/],
    ['a number past the end', {}, 3, /no step 3; the checklist has 2/],
    ['a step of a design that is not approved', { 'design.md': design() }, 2, /not the agent's/],
    ['a step while a review is open', { 'review.md': doc('blocked') }, 2, /Something else comes first/],
  ] as const) {
    it(`refuses ${situation}`, () => {
      const project = projectWith(FEATURE, {
        'design.md': design('approved'),
        'checklist.yaml': checklist(['done', 'pending']),
        ...files,
      });
      assert.match(expectKind(send(project, { list: 'steps', number }), 'refusal').message, message);
    });
  }
});

describe("the prompt for a step that is not the agent's", () => {
  const FINDING = '.codestable/audits/store/finding-01.md';
  const sent = (project: TestProject, id: string): string =>
    expectKind(handOff(project.snapshot(), project.item(id), SETTINGS), 'hand-off').prompt;

  it('has a finding looked into, while Advance still promotes it', () => {
    const project = new TestProject({ [FINDING]: doc('open') });
    assert.match(
      sent(project, 'finding-01'),
      /Stage: finding\n[^]*Write to:\n- .*finding-01\.md\n[^]*Change no code/,
    );
    assert.notEqual(preview(project, 'finding-01').kind, 'hand-off');
  });

  it('hands over the work that a finding was promoted to', () => {
    const project = new TestProject({
      [FINDING]: doc('open', 'Text.\n', 'promoted_to: issue/2026-05-02-crash'),
      [`${ISSUE}/report.md`]: report('confirmed'),
    });
    assert.match(sent(project, 'finding-01'), /^Work on issue\/2026-05-02-crash.*\n\nStage: analyze/);
  });

  for (const [path, text, title] of [
    ['roadmap/sync/sync-roadmap.md', doc('active'), 'Plan a roadmap'],
    ['requirements/sync.md', doc('draft', '# Sync\n'), 'Write a requirement'],
    ['architecture/sync.md', doc('draft', '# Sync\n'), 'Write an architecture document'],
  ] as const) {
    it(`has an empty ${path} written`, () => {
      const prompt = sent(new TestProject({ [`.codestable/${path}`]: text }), 'sync');
      assert.ok(prompt.includes(`Write to:\n- .codestable/${path}\n\n# ${title}\n`), prompt);
    });
  }
});
