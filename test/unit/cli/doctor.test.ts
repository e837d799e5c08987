import assert from 'node:assert/strict';
import { json, run } from './run';
import { design, FEATURE, ISSUE, projectWith, report } from '../../support/documents';

describe('stablehand doctor', () => {
  it('exits 1 on an error, with the fixed JSON fields', () => {
    const { status, stdout } = run(projectWith(FEATURE, { 'design.md': design('draft', 'topic: a: b') }), [
      'doctor',
      '--json',
    ]);
    const [{ message, ...fields }] = JSON.parse(stdout).problems;
    assert.equal(status, 1);
    assert.deepEqual(fields, {
      file: `${FEATURE}/design.md`,
      line: 6,
      column: 1,
      endLine: 6,
      endColumn: 12,
      rule: 'yaml-syntax',
      severity: 'error',
      fixable: true,
    });
    assert.match(message, /YAML/);
  });

  it('exits 0 on a warning', () => {
    const { status, stdout, stderr } = run(projectWith(ISSUE, { 'report.md': report('fixed') }), ['doctor']);
    assert.deepEqual([status, stderr], [0, 'Errors: 0. Warnings: 1.\n']);
    assert.match(stdout, /report\.md:2: warning: .* \[missing-fix-note\]\n$/);
  });

  it('prints what --fix did, and does nothing the second time or on a dry run', () => {
    const project = projectWith(FEATURE, { 'design.md': design('draft', 'topic: a: b') });
    const before = project.tree();
    assert.equal(run(project, ['doctor', '--fix', '--dry-run']).status, 1);
    assert.deepEqual(project.tree(), before);

    const { status, stdout } = run(project, ['doctor', '--fix']);
    assert.deepEqual([status, stdout], [0, `Fix problems\n  ${FEATURE}/design.md: Quote the value\n`]);
    assert.deepEqual(json(project, 'doctor', '--fix'), { problems: [], fixed: [] });
  });

  it("prints annotations for GitHub, with paths from the repository's top and text that stays text", () => {
    const project = projectWith(`app/${FEATURE}`, {
      'a,b-design.md': design('draft', 'created: "5%\\n::error"'),
    }).commitAll();
    const { stdout } = run(project, ['-C', 'app', 'doctor', '--format', 'github']);
    assert.equal(
      stdout,
      `::warning file=app/${FEATURE}/a%2Cb-design.md,line=6,endLine=6,col=10,endColumn=23,title=Stablehand (bad-date)::` +
        '"5%25 ::error" is not a date. Write a real day as YYYY-MM-DD.\n',
    );
  });

  it('refuses flags that do not go together', () => {
    const project = projectWith(FEATURE, { 'design.md': design() });
    for (const flags of [['--json', '--format=github'], ['--dry-run'], ['--format=xml']])
      assert.equal(run(project, ['doctor', ...flags]).status, 2);
  });
});
