import assert from 'node:assert/strict';
import { drop } from '../../../../src/guidance/actions';
import { findingsBehind } from '../../../../src/guidance/closing';
import { addFinding, type NewFinding } from '../../../../src/workflows/audit/add-finding';
import { resolveFinding, supersede } from '../../../../src/workflows/audit/close';
import { earlierAudits, newAudit } from '../../../../src/workflows/audit/create';
import { NATURES } from '../../../../src/workflows/audit/terms';
import type { Action } from '../../../../src/workspace/plan';
import { doc, expectKind, lines, pass, preview, projectWith, standing } from '../../../support/documents';
import { SETTINGS, TestProject } from '../../../support/project';

const AUDIT = '.codestable/audits/2026-05-03-store';
const INDEX = `${AUDIT}/index.md`;
const EVIDENCE = lines(
  '# Finding 01: Saving loses rows',
  '## Evidence',
  '`src/a.ts:3`, see [2](index.md)',
  '### More',
);
const TABLES = lines(
  'Prose with 1 finding.',
  '',
  '| ID | Severity | Type | Finding | Status |',
  '|-|-|-|-|-|',
  '| F-01 | P1 | bug | Saving loses rows | **open** (new) |',
  '',
  '| Nature | P0 | P1 | Total |',
  '|-|-|-|-|',
  '| bug | - | 1 | 1 |',
  '| **Total** | **0** | **1** | **1** |',
);
const INLINE =
  '# 审计\r\n\r\n## 发现\r\n\r\n### 发现 1：泄漏（security, P1）\r\n\r\n```yaml\r\nstatus: done\r\n```\r\n\r\n## 下一步\r\n';

function withFile(...fields: readonly string[]): TestProject {
  return projectWith(AUDIT, {
    'index.md': doc('active', TABLES, 'total_findings: 1', 'scope: src/store'),
    'finding-01.md': doc('open', EVIDENCE, 'severity: P1', 'nature: bug', ...fields),
  });
}

async function perform(project: TestProject, action: Action): Promise<void> {
  expectKind(await project.perform(action), 'plan');
}

function refusalOf(project: TestProject, action: Action): string {
  return expectKind(action(project.snapshot()), 'refusal').message;
}

function adding(project: TestProject, changes: Partial<NewFinding> = {}): Action {
  const evidence = { path: 'src/b.ts', first: 4, last: 5, code: '  a(`\n  ```);' };
  const input = { title: 'A | B', nature: 'security', severity: 'P0', confidence: 'low', evidence } as const;
  return addFinding(project.item('audit/store'), { ...input, settings: SETTINGS, ...changes });
}

describe('a new audit', () => {
  const creating = (scope: string): Action =>
    newAudit({
      root: '.codestable',
      slug: 'store',
      summary: 'Store',
      scope,
      dimensions: NATURES,
      settings: SETTINGS,
    });

  it('waits for the agent, and counts its first finding', async () => {
    const project = new TestProject();
    await perform(project, creating('src/store, 登录'));
    assert.equal(standing(project.item('store')), 'open agent scan');
    await perform(project, adding(project));
    assert.match(
      project.text(project.item('store').at.file),
      /total_findings: 1\n[^]*---\|\n\| 1 \| security \| P0 \| low \| A \\\| B \|[^]*\| security \| 1 \| 0 \| 0 \| 1 \|/,
    );
  });

  for (const scope of ['.', './', '**/*', 'src, .', 'the whole repo', '整个项目', '全仓库', ' ', '../other'])
    it(`refuses the scope "${scope}"`, () => {
      assert.match(
        refusalOf(new TestProject(), creating(scope)),
        /whole repository|needs a scope|not in this/,
      );
    });

  it('supersedes one of the same scope, once', async () => {
    const project = withFile();
    project.put({ '.codestable/audits/2026-05-01-other/index.md': doc('active', 'Text', 'scope: src2') });
    await perform(project, creating('src/'));
    const [old, audit] = [project.item('2026-05-03-store'), project.item('2026-05-20-store')];
    assert.deepEqual(earlierAudits(project.snapshot(), project.index().items, audit), [old]);
    await perform(project, supersede(old, audit));
    assert.match(project.text(INDEX), /superseded-by: 2026-05-20-store/);
    assert.equal(project.item('finding-01').phase, 'dropped');
    assert.match(refusalOf(project, supersede(audit, old)), /superseded already/);
  });

  it('is closed by the person if it finds nothing', async () => {
    const project = projectWith(AUDIT, { 'index.md': doc('active') });
    await pass(project, 'store');
    assert.equal(standing(project.item('store')), 'done');
  });
});

describe('adding a finding', () => {
  it("follows the index's own columns, and changes only rows and numbers", async () => {
    const project = withFile();
    const expected = project
      .text(INDEX)
      .replace('total_findings: 1', 'total_findings: 2')
      .replace('(new) |\n', '(new) |\n| F-02 | P0 | security | A \\| B | open |\n')
      .replace(
        '| **Total** | **0** | **1** | **1** |',
        '| security | 1 | 0 | 1 |\n| **Total** | **1** | **1** | **2** |',
      );
    await perform(project, adding(project));
    assert.equal(project.text(INDEX), expected);
    assert.ok(
      project.text(`${AUDIT}/finding-02.md`).includes('`src/b.ts:4-5`\n\n````ts\na(`\n```);\n````\n'),
    );
  });

  it('writes in the index where the others are', async () => {
    const project = projectWith(AUDIT, { 'index.md': INLINE });
    await perform(project, adding(project));
    assert.deepEqual(project.item('store').parts, { done: 0, total: 2 });
    assert.match(project.text(INDEX), /### 发现 2：A \\\| B（security, P0）\r\n[^]*## 下一步/);
    assert.doesNotMatch(project.text(INDEX), /[^\r]\n/);
  });

  it('stops at five of a nature', async () => {
    const project = withFile();
    for (let count = 1; count < 5; count++) await perform(project, adding(project, { nature: 'bug' }));
    assert.match(refusalOf(project, adding(project, { nature: 'bug' })), /at most five/);
  });
});

describe('promoting a finding', () => {
  it('carries severity and evidence, links both ways, and happens once', async () => {
    const project = withFile('suggested_action: cs-issue');
    await pass(project, 'finding-01');
    const issue = project.item('issue/2026-05-20-saving-loses-rows');
    assert.deepEqual([issue.severity, standing(issue)], ['P1', 'report person confirm']);
    assert.match(
      project.text(issue.at.file),
      /source: finding\/2026-05-03-store\/finding-01\n[^]*a.ts:3`, see \[2\]\(..\/..\/audits\/2026-05-03-store\/index.md\)\n\*\*More\*\*/,
    );
    assert.match(expectKind(preview(project, 'finding-01'), 'refusal').message, /promoted already/);
    assert.equal(standing(project.item('audit/store')), 'open triage');
    assert.deepEqual(findingsBehind(project.index().items, issue), [project.item('finding-01')]);

    project.put({ [`${issue.path}/fix-note.md`]: doc('fixed') });
    assert.equal(standing(project.item('finding-01')), 'open person resolve');
    await pass(project, 'finding-01');
    assert.equal(standing(project.item('audit/store')), 'done');
    assert.match(project.text(INDEX), /\| \*\*resolved\*\* \(new\) \|/);
  });

  it('makes a scan with the finding as its entry', async () => {
    const project = withFile('recommended_action: refactor');
    await pass(project, 'finding-01');
    const refactor = project.item('refactor/saving-loses-rows');
    assert.deepEqual([refactor.severity, refactor.next?.label], ['P1', 'Confirm selection']);
  });

  it('asks when nothing is suggested, and names a Chinese finding after its audit', async () => {
    const project = projectWith(AUDIT, { 'index.md': INLINE });
    assert.equal(expectKind(preview(project, 'finding-01'), 'question').suggested, 'issue');
    await pass(project, 'finding-01', { to: 'issue' });
    assert.deepEqual(project.item('finding/store/finding-01').links, ['issue/2026-05-20-store-finding-01']);
    assert.equal(project.item('issue/store-finding-01').title, '泄漏');
  });

  it('keeps the whole name of a finding without a title', async () => {
    const project = projectWith(AUDIT, { 'finding-02.md': doc('open') });
    await pass(project, 'finding-02', { to: 'issue', slug: 'bare' });
    assert.equal(project.item('bare').title, 'finding-02');
  });

  it('is possible again once the work is gone', () => {
    assert.match(withFile('promoted_to: issue/gone').item('finding-01').next!.reason, /does not exist/);
  });
});

describe('closing a finding in the index', () => {
  it('resolves it below its heading, and leaves quoted code alone', async () => {
    const project = projectWith(AUDIT, { 'index.md': INLINE });
    await perform(project, resolveFinding(project.item('finding-01')));
    assert.equal(project.text(INDEX), INLINE.replace('P1）', 'P1）\r\n\r\n- 状态：resolved'));
    assert.match(refusalOf(project, resolveFinding(project.item('finding-01'))), /closed already/);
  });

  it('drops it with the reason, and not its neighbour', async () => {
    const project = projectWith(AUDIT, { 'index.md': '## F-1 Leak\nStatus: open\n## F-2 Slow' });
    await perform(project, drop(project.item('finding-02'), SETTINGS, '# No\nneed'));
    assert.match(project.text(INDEX), /Slow\n\n- Status: dropped\n- dropped_reason: \\# No need$/);
    assert.deepEqual(project.item('store').parts, { done: 1, total: 2 });
  });
});
