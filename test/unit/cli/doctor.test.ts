import assert from 'node:assert/strict';
import { run } from './run';
import { doc, FEATURE, ISSUE, projectWith, report } from '../../support/documents';

describe('stablehand doctor', () => {
  it('exits 1 on an error, with the fixed JSON fields', () => {
    const { status, stdout } = run(
      projectWith(FEATURE, { 'design.md': doc('draft', 'Text\n', 'summary: a: b') }),
      ['doctor', '--json'],
    );
    const [{ message, ...fields }] = JSON.parse(stdout).problems;
    assert.equal(status, 1);
    assert.deepEqual(fields, {
      file: `${FEATURE}/design.md`,
      line: 3,
      rule: 'yaml-syntax',
      severity: 'error',
      fixable: false,
    });
    assert.match(message, /YAML/);
  });

  it('exits 0 on a warning', () => {
    const { status, stdout, stderr } = run(projectWith(ISSUE, { 'report.md': report('fixed') }), ['doctor']);
    assert.deepEqual([status, stderr], [0, 'Errors: 0. Warnings: 1.\n']);
    assert.match(stdout, /report\.md:2: warning: .* \[missing-fix-note\]\n$/);
  });
});
