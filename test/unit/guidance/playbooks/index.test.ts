import assert from 'node:assert/strict';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { handOff } from '../../../../src/guidance/actions';
import { overridePlaybook, promptForStage, type StageRequest } from '../../../../src/guidance/playbooks';
import {
  checklist,
  design,
  doc,
  edit,
  expectKind,
  FEATURE,
  preview,
  projectWith,
} from '../../../support/documents';
import { SETTINGS, TestProject, type Tree } from '../../../support/project';

const ROOT: Tree = { '.codestable/attention.md': doc() };
const OVERRIDE = '.codestable/playbooks/design.md';
const OUR_STEPS = 'Decide which module owns this';

function promptIn(project: TestProject, wanted: Partial<StageRequest> = {}): string {
  const usual = {
    root: '.codestable',
    stage: 'design',
    request: 'Export books',
    settings: SETTINGS,
  } as const;
  return promptForStage({ snapshot: project.snapshot(), ...usual, ...wanted });
}

function skill(folder: string, root = '.codestable'): Tree {
  return { [`${folder}/SKILL.md`]: `Read \`${root}/attention.md\`.\n` };
}

describe('the prompt for a stage without an item', () => {
  it('quotes the request, names what to read, and says how to create the item', () => {
    const project = new TestProject({
      ...ROOT,
      '.codestable/compound/2026-01-01-decision-csv.md': '# Export books as CSV\n',
    });
    assert.match(
      promptIn(project, { request: 'Export books\n# as\u001B CSV' }),
      /> Export books\n> # as CSV\n\nRead first:\n- .*attention\.md\n[^]*decision-csv[^]*`stablehand new feature/,
    );
  });

  it('asks for setting up where there is no root, in the language of the request', () => {
    const prompt = promptIn(new TestProject(), { root: undefined, request: '导出书目' });
    assert.match(prompt, /还没有 \.codestable\/ 目录.*`stablehand init`/);
  });

  it("follows the root's language before the request's, and its prose before its headings", () => {
    const project = projectWith(FEATURE, { 'design.md': doc('draft', '## Goal\n\n把书目导出成文件。\n') });
    assert.match(promptIn(project), /# 设计 feature/);
  });

  it('passes on the root and the language that commands would not choose', () => {
    const project = new TestProject({ ...ROOT, 'easysdd/attention.md': doc() });
    const prompt = promptIn(project, { root: 'easysdd', settings: { ...SETTINGS, language: 'en' } });
    assert.match(prompt, /Add `--root easysdd --language en` to each command/);
  });
});

describe('installed skills', () => {
  const named = (files: Tree, home: Tree = {}, root = '.codestable'): string | undefined => {
    const project = new TestProject({ [`${root}/attention.md`]: doc(), ...files });
    const prompt = promptIn(project, { root, settings: { ...SETTINGS, home: new TestProject(home).files } });
    const file = /installed skill `.*read (\S+)\/SKILL\.md/.exec(prompt)?.[1];
    assert.equal(prompt.includes(OUR_STEPS), file === undefined);
    assert.match(prompt, /stablehand doctor[^]*never run `stablehand advance`/);
    return file;
  };
  const CACHE = '.claude/plugins/cache/market/codestable';

  for (const [situation, files, home, expected] of [
    [
      "the stage's own skill before the family's",
      { ...skill('.claude/skills/cs-feat'), ...skill('.claude/skills/cs-feat-design') },
      {},
      '.claude/skills/cs-feat-design',
    ],
    ["the family's skill alone", {}, skill('.codex/skills/cs-feat'), '~/.codex/skills/cs-feat'],
    [
      "the project's before the user's",
      skill('.agents/skills/cs-feat'),
      skill('.claude/skills/cs-feat-design'),
      '.agents/skills/cs-feat',
    ],
    [
      "a plugin's newest version",
      {},
      { ...skill(`${CACHE}/1.9.0/skills/cs-feat-design`), ...skill(`${CACHE}/1.10.0/skills/cs-feat`) },
      `~/${CACHE}/1.10.0/skills/cs-feat`,
    ],
    ["no other stage's skill", skill('.claude/skills/cs-issue'), {}, undefined],
    ['no skill that reads another root', skill('.claude/skills/cs-feat-design', 'codestable'), {}, undefined],
    ['no folder without a SKILL.md', { '.claude/skills/cs-feat/notes.md': '.codestable/' }, {}, undefined],
  ] as const) {
    it(`names ${situation}`, () => {
      assert.equal(named(files, home), expected);
    });
  }

  it('names a skill of the first generation in its own root', () => {
    const folder = '.claude/skills/easysdd-feature-design';
    assert.equal(named(skill(folder, 'easysdd'), {}, 'easysdd'), folder);
  });

  it("keeps an item's files and their form beside the skill", () => {
    const project = projectWith(FEATURE, { 'intent.md': doc() }, skill('.claude/skills/cs-feat'));
    const { prompt } = expectKind(preview(project, 'export'), 'hand-off');
    assert.match(prompt, /Write to:[^]*skill `cs-feat`[^]*`status: draft`/);
  });

  it('continues a work note with the skill of its kind', () => {
    const project = new TestProject({
      '.codestable/work/issue-crash.md': doc(),
      ...skill('.claude/skills/cs-feat'),
      ...skill('.claude/skills/cs-issue'),
    });
    const outcome = handOff(project.snapshot(), project.item('issue-crash'), SETTINGS);
    assert.match(expectKind(outcome, 'hand-off').prompt, /skill `cs-issue`/);
  });
});

describe("a project's own playbook", () => {
  it('takes the place of our steps and of a skill, but not of the gate', () => {
    const project = new TestProject({
      ...skill('.claude/skills/cs-feat'),
      [OVERRIDE]: doc('draft', 'Ask the\u001B librarian.\r\nTwice.\r\n'),
    });
    const prompt = promptIn(project);
    assert.match(
      prompt,
      /\n\nAsk the {2}librarian\.\nTwice\.\n\n[^]*`status: draft`[^]*never run `stablehand advance`/,
    );
    assert.doesNotMatch(prompt, /cs-feat|Decide which module/);
  });

  it('starts from ours, is never started twice, and gets the id in its commands only', async () => {
    const path = '.codestable/playbooks/implement.md';
    const project = projectWith(FEATURE, {
      'design.md': design('approved'),
      'checklist.yaml': checklist(['pending']),
    });
    const start = () => project.perform(overridePlaybook('.codestable', 'implement', SETTINGS));
    await start();
    edit(project, path, /$/, '6. Log the user ID.\n');
    assert.match(expectKind(await start(), 'refusal').message, /already exists/);
    assert.match(
      expectKind(preview(project, 'export'), 'hand-off').prompt,
      /`stablehand step feature\/2026-05-01-export N done`[^]*6\. Log the user ID\./,
    );
  });

  it('counts for nothing while it is empty', () => {
    assert.ok(promptIn(new TestProject({ [OVERRIDE]: '<!-- Later. -->\n' })).includes(OUR_STEPS));
  });

  it('is named, not pasted, when it is long', () => {
    const prompt = promptIn(new TestProject({ [OVERRIDE]: 'Ponder. '.repeat(401) }));
    assert.ok(prompt.includes(`Read ${OVERRIDE} and follow it`) && !prompt.includes('Ponder'));
  });

  it('is named, not pasted, when it is behind a link', () => {
    const project = new TestProject({ 'ignored/design.md': 'Private words.\n' });
    mkdirSync(join(project.folder, '.codestable'));
    symlinkSync(join(project.folder, 'ignored'), join(project.folder, '.codestable/playbooks'), 'junction');
    const prompt = promptIn(project);
    assert.ok(prompt.includes(`Read ${OVERRIDE} and follow it`) && !prompt.includes('Private'));
  });
});
