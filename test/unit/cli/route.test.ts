import assert from 'node:assert/strict';
import { utimesSync } from 'node:fs';
import { join } from 'node:path';
import { TestProject } from '../../support/project';
import { group, MANIFEST, SESSION, session, traces } from '../../support/route';
import { json, run, succeed } from './run';

describe('route on the command line', () => {
  it('shows a spec group, and approves it only with --yes', () => {
    const convergence = { spec_complete: true, docs_generated: null };
    const project = new TestProject(group('REVIEWED', 'PLAN_READY', { convergence }));
    assert.match(
      succeed(project, 'show', 'sg-holds'),
      /REVIEWED · PLAN_READY[^]*\[ ] {2}as-002 {2}通知下一位读者[^]*\[x] {2}spec_complete/,
    );
    const { route } = json(project, 'show', 'sg-holds');
    assert.deepEqual(
      [route.review_state, route.convergence, route.atomic_specs.length],
      ['REVIEWED', convergence, 2],
    );
    assert.equal(run(project, ['route', 'approve', 'sg-holds']).status, 1);
    succeed(project, 'advance', 'sg-holds', '--yes');
    assert.match(project.text(MANIFEST), /APPROVED/);
  });

  it('resumes work, abandons it only with --yes, and then starts other work', () => {
    const project = new TestProject({ [SESSION]: session('verifying') });
    assert.match(succeed(project, 'route', 'resume'), /\/unify/);
    assert.equal(run(project, ['route', 'abandon']).status, 1);
    assert.equal(project.text(SESSION), session('verifying'));
    succeed(project, 'route', 'abandon', '--yes');
    assert.equal(
      json(project, 'route', 'start', 'refactor', 'Split it', '--slug', 'split').id,
      'spec-group/sg-split',
    );
  });

  it('lists handoffs by their last change', () => {
    const project = new TestProject();
    for (const title of ['First', 'Second']) succeed(project, 'route', 'handoff', title);
    utimesSync(join(project.folder, '.claude/context/archive/first-handoff.md'), 1, 1);
    assert.match(succeed(project, 'route', 'list'), /Second[^]*First/);
  });

  it('gives the impact of paths from where it runs, in a repository without commits', () => {
    const project = new TestProject({ ...traces(), 'src/db/loans.ts': '' });
    project.git('init', '--quiet');
    const { modules, trace_context } = json(project, '-C', 'src/db', 'impact', 'loans.ts');
    assert.deepEqual(modules, ['db', 'api', 'web']);
    assert.deepEqual(trace_context.recommended_trace_reads, ['.claude/traces/low-level/db.json']);
  });

  it('says why traces are ignored, without git on the path', () => {
    const project = new TestProject(traces({ generatedBy: '' }));
    const { status, stdout, stderr } = run(project, ['impact', 'src/db/a.ts', '--json'], { PATH: '' });
    assert.deepEqual([status, JSON.parse(stdout).modules], [0, []]);
    assert.match(stderr, /high-level\.json:2: .*generatedBy/);
  });
});
