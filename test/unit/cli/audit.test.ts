import assert from 'node:assert/strict';
import { doc, standing } from '../../support/documents';
import { TestProject } from '../../support/project';
import { json, run, succeed } from './run';

describe('audits on the command line', () => {
  function repository(): TestProject {
    const project = new TestProject({
      'src/auth/login.ts': 'a();\nb();\n',
      'src/pay/charge.ts': '// 支付\n',
      '.codestable/issues/2026-05-02-crash/report.md': doc('draft', 'At `src/pay/charge.ts:1`.\n'),
      '.codestable/architecture/module-auth.md': doc('current', 'See `src/auth/login.ts:90`.\n'),
    }).commitAll();
    project.put({ 'src/auth/login.ts': 'a();\nc();\n' });
    project.git('commit', '--quiet', '--all', '--message=Change');
    return project;
  }

  it('pushes back on the whole repository, and counts the files of a scope', () => {
    const project = repository();
    const create = (scope: string) => run(project, ['new', 'audit', 'a', '--summary', scope, '--dry-run']);
    const { status, stderr } = create('.');
    assert.equal(status, 1);
    assert.match(stderr, /src\/auth \(recent commits: 2\).*src\/pay \(.*issues that name it: 1\)/);
    for (const [scope, count] of Object.entries({
      'src/auth': 1,
      '*.ts': 2,
      支付: 1,
      'the login is slow': 1,
      'lib/': 0,
    }))
      assert.match(create(scope).stderr, RegExp(`scope: ${count}\\.`), scope);
  });

  it('takes a finding through a refactor to resolved', () => {
    const project = repository();
    succeed(project, 'new', 'audit', 'auth', '--summary', 'Signing in', '--scope', 'src/auth');
    assert.match(
      json(project, 'prompt', 'auth').prompt,
      /not a finding[^]*login.ts \(2 commits\)[^]*module-auth.md:\d/,
    );

    const finding = [
      'add-finding',
      'auth',
      '--summary',
      'Two calls',
      '--nature',
      'performance',
      '--severity',
      'P2',
    ];
    assert.match(run(project, [...finding, '--at', 'src/auth/login.ts:3']).stderr, /ends at line 2/);
    succeed(project, ...finding, '--at', 'src/auth/login.ts:1-2');
    succeed(project, 'advance', 'finding-01');
    succeed(project, 'take', 'two-calls', '1');
    succeed(project, 'advance', 'two-calls', '--yes');
    project.put({
      [`${project.item('two-calls').path}/design.md`]: doc('draft', '## Steps\n\n1. Join them\n'),
    });
    succeed(project, 'advance', 'two-calls', '--yes');
    succeed(project, 'step', 'two-calls', '1', 'done');
    succeed(project, 'advance', 'two-calls', '--yes', '--resolve');
    assert.ok(project.item('two-calls').documents.some(({ role }) => role === 'apply-notes'));
    assert.equal(standing(project.item('audit/auth')), 'done');
  });
});
