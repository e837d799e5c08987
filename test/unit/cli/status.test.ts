import assert from 'node:assert/strict';
import { widthOf } from '../../../src/text/display';
import { json, run, succeed } from './run';
import { checklist, design, doc, FEATURE, projectWith, report } from '../../support/documents';
import { TestProject } from '../../support/project';

describe('stablehand status', () => {
  const project = projectWith('.codestable', {
    'features/2026-05-01-export/design.md': design('approved'),
    'features/2026-05-01-export/checklist.yaml': checklist(['done', 'pending'], ['pending']),
    'issues/2026-05-02-crash/report.md': report(),
    'issues/2026-05-03-blank/report.md': doc('draft', 'Text\n', 'summary: 书架页面空白'),
    'issues/2026-05-09-old/fix-note.md': doc(),
  });

  it('prints the fixed JSON fields', () => {
    const { items } = json(project, 'status');
    assert.deepEqual(items[0], {
      id: 'feature/2026-05-01-export',
      kind: 'feature',
      name: '2026-05-01-export',
      title: 'Export books',
      root: '.codestable',
      path: FEATURE,
      phase: 'implement',
      status: 'approved',
      waitingOn: 'agent',
      steps: { done: 1, total: 2 },
      checks: { passed: 0, failed: 0, total: 1 },
      next: { action: 'implement', reason: '1 step remains', file: `${FEATURE}/checklist.yaml`, line: 4 },
      parent: null,
      severity: null,
    });
    const { title, waitingOn, steps, checks, next } = items[3];
    assert.deepEqual([title, waitingOn, steps, checks, next], ['old', null, null, null, null]);
  });

  it("lists decisions, then the agent's work, then closed work", () => {
    assert.deepEqual(succeed(project, 'status').match(/^\S.*|(?<=^ {2})\S+/gm), [
      'Needs your decision',
      'issue/2026-05-03-blank',
      'issue/2026-05-02-crash',
      'Ready for the agent',
      'feature/2026-05-01-export',
      'Closed',
      'issue/2026-05-09-old',
    ]);
  });

  it('lines up the column after a Chinese title', () => {
    assert.deepEqual(
      succeed(project, 'status')
        .match(/^.*(?=The report is a draft)/gm)
        ?.map(widthOf),
      [48, 48],
    );
  });

  it('is coloured in a pipe only with FORCE_COLOR', () => {
    assert.equal(succeed(project, 'status').includes('\u001B'), false);
    assert.ok(run(project, ['status'], { FORCE_COLOR: '1' }).stdout.includes('\u001B[1mClosed'));
  });

  it('says that there is no root, and still prints one value', () => {
    const { status, stdout, stderr } = run(new TestProject().commitAll(), ['status', '--json']);
    assert.deepEqual([status, stdout], [0, '{"items":[]}\n']);
    assert.match(stderr, /no CodeStable root/);
  });
});
