import assert from 'node:assert/strict';
import { bodyRevision } from '../../../src/text/digest';
import { LOOSE_PROJECT } from '../../support/loose-documents';
import { TestProject, type Tree } from '../../support/project';
import { json, run, succeed } from './run';

const ADR = '.codestable/compound/2025-03-04-decision-0001-use-sqlite.md';

/** With a home folder of its own, since the skills installed there count. */
function init(project: TestProject, args: readonly string[] = [], home: Tree = {}) {
  const { folder } = new TestProject(home);
  const { status, stdout, stderr } = run(project, ['init', '--json', ...args], {
    HOME: folder,
    USERPROFILE: folder,
  });
  return { status, stderr, ...JSON.parse(stdout || '{}') };
}

function assertSettled(project: TestProject): void {
  const before = project.tree();
  assert.equal(init(project, ['--yes']).situation, 'complete');
  assert.deepEqual(project.tree(), before);
}

describe('stablehand init', () => {
  it('creates a sound skeleton at once, and only reminds of AGENTS.md', () => {
    const project = new TestProject({ 'README.md': '# 书架\n\n记录读过的每一本书。\n' });
    const { status, situation, created, reminders } = init(project);
    assert.deepEqual([status, situation, project.has('AGENTS.md')], [0, 'empty', false]);
    assert.deepEqual(
      created.toSorted(),
      Object.keys(project.tree())
        .filter((path) => path !== 'README.md')
        .sort(),
    );
    assert.match(reminders[0], /no AGENTS\.md/);
    assert.match(project.text('.codestable/reference/tools.md'), /# 工具[^]*stablehand validate/);
    assert.deepEqual(json(project, 'doctor').problems, []);
    succeed(project, 'validate', '--dir', '.codestable');
    assertSettled(project);
    assert.deepEqual(init(project, ['--agents-template']).created, ['AGENTS.md']);
  });

  it('moves nothing without --yes, and with it only what is certain, keeping links and history', () => {
    const project = new TestProject(LOOSE_PROJECT).commitAll();
    const before = project.tree();
    const waiting = init(project);
    assert.deepEqual([waiting.status, waiting.result, waiting.documents.length], [1, 'waiting', 4]);
    assert.equal(init(project, ['--dry-run']).moved.length, 2);
    assert.deepEqual(project.tree(), before);

    const { left, updated } = init(project, ['--yes']);
    assert.deepEqual(
      left.map(({ file }: { file: string }) => file),
      ['docs/export-design.md', 'docs/notes.md'],
    );
    assert.ok(updated.includes(ADR));
    assert.match(project.text(ADR), /\(\.\.\/architecture\/ARCHITECTURE\.md\)/);
    assert.match(
      project.text('.codestable/architecture/ARCHITECTURE.md'),
      /\(\.\.\/\.\.\/docs\/layers\.png\)/,
    );
    assert.ok(project.text('CLAUDE.md').includes(`\`${ADR}\``));
    assertSettled(project);
    project.git('commit', '--quiet', '--all', '--message=Set up');
    assert.equal(project.git('log', '--follow', '--format=%s', ADR), 'Set up\nStart\n');

    succeed(project, 'undo');
    assert.deepEqual(project.tree(), before);
  });

  it('takes other places and skips, and refuses what must not move or would be replaced', () => {
    const project = new TestProject(LOOSE_PROJECT);
    const before = project.tree();
    for (const [move, refusal] of [
      ['README.md', /never moves/],
      ['docs/generated/architecture.md', /not among the loose/],
      ['docs/notes.md=poem', /The kind is one of/],
      ['docs/notes.md=trick/../../x', /A name is/],
      ['docs/notes.md=architecture/architecture', /cannot both move/],
    ] as const)
      assert.match(init(project, ['--yes', '--move', move]).stderr, refusal);
    assert.deepEqual(project.tree(), before);

    init(project, ['--yes', '--skip', './ARCHITECTURE.md', '--move', 'docs/notes.md=architecture/printer']);
    assert.ok(project.has('ARCHITECTURE.md'));
    assert.match(project.text('.codestable/architecture/ARCHITECTURE.md'), /- \[Tuesday\]\(printer\.md\)/);
  });

  it('renames an older root only when told to, and warns of what reads the old name', () => {
    const project = new TestProject({
      'easysdd/issues/2026-01-01-a/report.md': 'See easysdd/issues/.\n',
      '.gitignore': 'easysdd/tmp\n',
    });
    const home = {
      '.claude/skills/easysdd-issue/SKILL.md': 'In `easysdd/issues/`.',
      '.claude/skills/cs-homework/SKILL.md': 'Other.',
    };
    const { status, warnings } = init(project, [], home);
    assert.equal(status, 1);
    assert.match(warnings[0], /read only easysdd\/.*: ~\/\.claude\/skills\/easysdd-issue\. /);
    assert.match(warnings[1], /\.gitignore/);

    assert.deepEqual(init(project, ['--keep-name']).moved, []);
    assert.equal(json(project, 'status').items[0].root, 'easysdd');
    init(project, ['--yes']);
    assert.equal(project.text('.codestable/issues/2026-01-01-a/report.md'), 'See .codestable/issues/.\n');
    assertSettled(project);
  });

  it('fills gaps, and refreshes only its own unedited pages', () => {
    const ours = (body: string) => `---\nstablehand_revision: ${bodyRevision('# Old')}\n---\n\n${body}\n`;
    const kept = {
      '.codestable/architecture/DESIGN.md': '# Ours',
      '.codestable/attention.md': '',
      '.codestable/reference/system-overview.md': "# Another tool's",
      '.codestable/reference/shared-conventions.md': ours('# Old, and edited'),
    };
    const project = new TestProject({
      ...kept,
      '.codestable/reference/tools.md': ours('# Old').replaceAll('\n', '\r\n'),
    });
    const { situation, created, refreshed, left } = init(project);
    assert.deepEqual([situation, refreshed, left.length], ['partial', ['.codestable/reference/tools.md'], 2]);
    assert.ok(created.every((path: string) => path.endsWith('.gitkeep')));
    assert.match(project.text('.codestable/reference/tools.md'), /# Tools\r\n/);
    for (const [path, text] of Object.entries(kept)) assert.equal(project.text(path), text);
    assertSettled(project);
  });

  it('offers to leave the reference pages to an installed cs-onboard', () => {
    const project = new TestProject({ 'AGENTS.md': '' });
    const home = {
      '.claude/plugins/cache/market/codestable/1.0/skills/cs-onboard/SKILL.md':
        'From easysdd/ to .codestable/.',
    };
    const offer = init(project, ['--dry-run'], home);
    assert.deepEqual(offer.warnings, []);
    assert.match(offer.reminders[0], /--use-skills/);
    assert.match(init(project, ['--use-skills'], home).prompt, /cs-onboard/);
    assert.deepEqual(
      [project.has('.codestable/attention.md'), project.has('.codestable/reference')],
      [true, false],
    );
  });

  it('changes nothing when a part cannot be written', () => {
    const project = new TestProject({ ...LOOSE_PROJECT, '.codestable': 'a file' });
    const before = project.tree();
    assert.match(init(project, ['--yes']).stderr, /a file stands where its folder should be/);
    assert.deepEqual(project.tree(), before);
  });
});
