import assert from 'node:assert/strict';
import { checklist, design, doc, FEATURE, projectWith } from '../../support/documents';
import { TestProject } from '../../support/project';
import { json, run, succeed } from './run';

const started = () =>
  projectWith(FEATURE, {
    'design.md': design('approved'),
    'checklist.yaml': checklist(['pending', 'pending'], ['pending']),
  });

describe('playbooks on the command line', () => {
  it('lists each stage with where its playbook comes from', () => {
    const project = started();
    const home = new TestProject({ '.claude/skills/cs-issue/SKILL.md': 'Read .codestable/ first.\n' }).folder;
    succeed(project, 'playbook', 'design', '--override');
    const { playbooks } = JSON.parse(
      run(project, ['playbook', '--json'], { HOME: home, USERPROFILE: home }).stdout,
    );
    const origin = (name: string) => {
      const { source, file } = playbooks.find(({ stage }: { stage: string }) => stage === name);
      return [source, file];
    };
    assert.deepEqual(['design', 'issue-fix', 'audit'].map(origin), [
      ['project', '.codestable/playbooks/design.md'],
      ['skill', '~/.claude/skills/cs-issue/SKILL.md'],
      ['built-in', null],
    ]);
  });

  it("prints a stage's prompt with the request", () => {
    assert.match(
      succeed(started(), 'playbook', 'explore', 'how', 'loans work'),
      /> how loans work\n[^]*# Explore the code/,
    );
  });

  it('prints the prompt for one step or one check', () => {
    const project = started();
    assert.match(json(project, 'prompt', 'export', '--step', '2').prompt, /Do only step 2/);
    assert.match(succeed(project, 'prompt', 'export', '--check', '1'), /Verify only check 1/);
  });

  it('gives an update the playbook of its kind', () => {
    const project = new TestProject({ '.codestable/architecture/store.md': doc('current') });
    assert.match(succeed(project, 'update', 'store'), /# Update an architecture document/);
  });

  it('installs skills, but not in a dry run', () => {
    const project = started();
    const path = '.agents/skills/stablehand-audit/SKILL.md';
    assert.ok(succeed(project, 'install-skills', '--dry-run').includes(path) && !project.has(path));
    assert.match(succeed(project, 'install-skills'), /^New skill files: \d+\.\n$/);
    assert.ok(project.has(path));
  });

  for (const [line, status, message] of [
    ['playbook nonsense', 2, /Allowed choices are brainstorm/],
    ['playbook --override', 2, /takes a stage/],
    ['prompt export --step 0', 2, /counted from 1/],
    ['prompt export --step 1 --check 1', 2, /cannot be used with/],
    ['prompt export --step 9', 1, /no step 9/],
  ] as const) {
    it(`refuses "${line}"`, () => {
      const result = run(started(), line.split(' '));
      assert.equal(result.status, status);
      assert.match(result.stderr, message);
    });
  }
});
