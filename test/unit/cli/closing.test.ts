import assert from 'node:assert/strict';
import { checklist, design, doc, FEATURE, lines, projectWith } from '../../support/documents';
import { json, run, succeed } from './run';

describe('closing work on the command line', () => {
  it("carries a check's remark and what is left open into the report", () => {
    const project = projectWith(FEATURE, {
      'design.md': design('approved'),
      'checklist.yaml': checklist(['done'], ['pending']),
    });
    succeed(project, 'check', 'export', '1', 'passed', '--remark', 'Seen twice');
    assert.equal(json(project, 'show', 'export').checklist.checks[0].remark, 'Seen twice');
    succeed(project, 'advance', 'export', '--yes', '--left-open', 'No PDF yet');
    assert.match(
      project.text(`${FEATURE}/acceptance.md`),
      /Remark: Seen twice\n\n## Left open\n\nNo PDF yet\n$/,
    );
  });

  it('answers an approval report only as told, and only once', () => {
    const body = lines('## Decision Needed', 'Which?', '## Options', '- A. Wait (recommended)', '- B. Go');
    const project = projectWith(FEATURE, {
      'design.md': design(),
      'approval-report.md': doc('pending', body, 'approvals: {x: pending, y: pending}'),
    });
    const refused = (message: RegExp, ...flags: string[]): void => {
      const before = project.tree();
      const { status, stderr } = run(project, ['advance', 'export', '--yes', ...flags]);
      assert.match(stderr, message);
      assert.deepEqual([status, project.tree()], [1, before]);
    };
    assert.deepEqual(json(project, 'show', 'export').question.options[0], {
      key: 'A',
      label: 'Wait (recommended)',
      recommended: true,
    });
    refused(/Which\? Give --answer with one of: A, B/);
    refused(/Give --decision x=/, '--answer', 'b');
    succeed(
      project,
      'advance',
      'export',
      '--yes',
      '--answer=b',
      '--decision=x=approved',
      '--decision=y=approved',
      '--comment=Now',
    );
    assert.match(
      project.text(`${FEATURE}/approval-report.md`),
      /status: approved[^]*chosen: B\. Go[^]*Now\n$/,
    );
    refused(/has no question that waits/, '--answer', 'approved');
  });
});
