import assert from 'node:assert/strict';
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { json, run, succeed } from './run';
import {
  analysisBody,
  doc,
  edit,
  FIX_BODY,
  ISSUE,
  projectWith,
  report,
  standing,
} from '../../support/documents';
import { TestProject } from '../../support/project';

describe('stablehand advance', () => {
  /** Writes, as the agent would, the document that the last command created. */
  function fill(project: TestProject, created: { changes: { file: string }[] }, body: string): void {
    edit(project, created.changes[0]!.file, /(?<=\n---\n\n)[^]*/, body);
  }

  it('takes a feature from new to done', () => {
    const project = new TestProject().commitAll();
    succeed(project, 'new', 'feature', 'export', '--summary', 'Export books');
    assert.match(json(project, 'advance', 'export').prompt, /Stage: design/);
    fill(project, json(project, 'draft', 'export'), '## Non-goals\n- No PDF\n## Steps\n1. Write rows\n');
    succeed(project, 'advance', 'export', '--yes');
    succeed(project, 'step', 'export', '1', 'done');

    const early = run(project, ['advance', 'export', '--yes']);
    assert.equal(early.status, 1);
    assert.match(early.stderr, /export-checklist\.yaml:9: .*check 1 is pending: No PDF/);

    succeed(project, 'check', 'export', '1', 'passed');
    assert.match(run(project, ['advance', 'export', '--yes']).stderr, /requirement and architecture/);
    assert.equal(standing(project.item('export')), 'done');
    assert.equal(project.git('rev-list', '--count', 'HEAD'), '1\n');
  });

  it('takes an issue from new to done, by the recommended plan', () => {
    const project = new TestProject().commitAll();
    succeed(project, 'new', 'issue', 'crash', '--summary', 'It crashes', '--severity', 'P2');
    succeed(project, 'advance', 'crash', '--yes');
    fill(project, json(project, 'draft', 'crash'), analysisBody());
    assert.match(
      succeed(project, 'advance', 'crash', '--yes', '--severity', 'P1'),
      /choosing "Plan B: Default"/,
    );
    fill(project, json(project, 'draft', 'crash'), FIX_BODY);
    succeed(project, 'advance', 'crash', '--yes');
    assert.deepEqual([standing(project.item('crash')), project.item('crash').severity], ['done', 'P1']);
  });

  it('takes the fast track', () => {
    const project = projectWith(ISSUE, { 'report.md': report() });
    succeed(project, 'advance', 'crash', '--yes', '--fast-track');
    assert.equal(project.item('crash').phase, 'fix');
  });

  it('chooses no plan by itself when none is recommended', () => {
    const project = projectWith(ISSUE, { 'analysis.md': doc('draft', analysisBody('Either.')) });
    const { status, stderr } = run(project, ['advance', 'crash', '--yes']);
    assert.deepEqual([status, stderr], [1, 'Which plan is to be used? Give --plan with one of: A, B.\n']);
    assert.match(succeed(project, 'advance', 'crash', '--yes', '--plan', 'a'), /Plan A: Guard/);
  });

  it('says when a flag does not apply to the step', () => {
    const { stderr } = run(projectWith(ISSUE, { 'report.md': report('confirmed') }), [
      'advance',
      'crash',
      '--fast-track',
      '--commit',
    ]);
    assert.match(stderr, /^--fast-track has no effect at this step\.\n--commit has no effect/);
  });

  describe('--commit', () => {
    const args = ['advance', 'crash', '--yes', '--commit', '--json'];
    function fixed(): TestProject {
      const project = projectWith(ISSUE, { 'report.md': report('confirmed') }).commitAll();
      project.put({ [`${ISSUE}/fix-note.md`]: doc('draft', FIX_BODY) });
      return project;
    }

    it("commits the item's files, and leaves what else is staged", () => {
      const project = fixed();
      project.put({ 'other.txt': 'x' });
      project.git('add', 'other.txt');
      const { status, stdout, stderr } = run(project, args);
      assert.deepEqual([status, JSON.parse(stdout).result], [0, 'applied']);
      assert.match(stderr, /Other changed files are left out: 1\./);
      assert.equal(
        project.git('show', '--name-only', '--format=%s'),
        `fix: It crashes\n\n${ISSUE}/fix-note.md\n`,
      );
      assert.equal(project.git('status', '--porcelain'), 'A  other.txt\n');
    });

    it('exits 1 when a hook rejects the commit, with the work closed', () => {
      const project = fixed();
      project.put({ '.git/hooks/pre-commit': '#!/bin/sh\necho Not today >&2\nexit 1\n' });
      chmodSync(join(project.folder, '.git/hooks/pre-commit'), 0o755);
      const { status, stderr } = run(project, args);
      assert.deepEqual([status, project.item('crash').phase], [1, 'done']);
      assert.match(stderr, /the commit failed: Not today/);
    });
  });
});
