import assert from 'node:assert/strict';
import type { CheckReport } from '../../../src/guidance/architecture-check/report';
import { checklist, design, doc, FEATURE, lines, projectWith } from '../../support/documents';
import type { TestProject } from '../../support/project';
import { run } from './run';

/** The verdict, and what each topic found, after making sure that no file changed. */
function check(project: TestProject, ...args: string[]) {
  const before = project.tree();
  const { status, stdout } = run(project, ['check-architecture', ...args, '--json']);
  const { verdict, topics, notJudged }: CheckReport = JSON.parse(stdout);
  assert.deepEqual(project.tree(), before);
  assert.equal(status, verdict === 'fail' ? 1 : 0);
  assert.ok(notJudged.length > 0);
  const found = topics.flatMap(({ id, mismatches, skipped }) => [
    ...mismatches.map(({ weight, message }) => `${id} ${weight}: ${message}`),
    ...(skipped === undefined ? [] : [`${id} skipped`]),
  ]);
  return [verdict, ...found];
}

describe('stablehand check-architecture', () => {
  it('finds unused terms and steps without an exit signal in a design', () => {
    const body = lines(
      '## 术语',
      '- **书架**：一排书',
      '- **借阅单 / Slip**：一张纸',
      '- **罚金**：钱',
      '## 推进策略',
      '1. 读书架',
      '   退出信号：测试通过',
      '2. Print the slip',
    );
    const found = check(
      projectWith(FEATURE, { 'design.md': doc('draft', body) }),
      'design-internal',
      'export',
    );
    assert.deepEqual(
      found.filter((line) => !line.startsWith('sections')),
      [
        'fail',
        'unused-terms risk: "罚金" is defined, but used nowhere else.',
        'exit-signals failure: Step 2 has no exit signal: Print the slip',
      ],
    );
  });

  it('finds what the code lacks, and what the branch changed besides', () => {
    const body = 'It is `src/a.ts:gone`, `src/b.ts`, `loadShelf()` and `saveShelf`.\n';
    const files = { 'design.md': doc('approved', body), 'checklist.yaml': checklist(['done']) };
    const project = projectWith(FEATURE, files, { 'src/a.ts': '', 'src/old.ts': '' }).commitAll();
    project.git('branch', '--move', '--force', 'main');
    project.git('switch', '--quiet', '--create', 'work');
    project.put({ 'src/a.ts': 'function loadShelf() {}', 'src/old.ts': 'changed' });
    project.git('commit', '--quiet', '--all', '--message=Work');
    project.put({ 'src/new.ts': '', 'package-lock.json': '' });
    assert.deepEqual(check(project, 'design-vs-code', 'export'), [
      'fail',
      'missing-files failure: src/b.ts is not in this project.',
      'missing-symbols failure: a.ts has no "gone". Name the symbol as it is now.',
      'missing-symbols risk: "saveShelf" occurs nowhere in the code.',
      'unnamed-changes risk: src/new.ts changed, and the design never names it.',
      'unnamed-changes risk: src/old.ts changed, and the design never names it.',
    ]);
    assert.equal(
      check(project, 'design-vs-code', 'export', '--base', 'nowhere').at(-1),
      'unnamed-changes skipped',
    );
  });

  it('does not pass what it could not look at', () => {
    assert.deepEqual(check(projectWith(FEATURE, { 'design.md': design() }), 'design-vs-code', 'export'), [
      'pass-with-risk',
      'missing-files skipped',
      'missing-symbols skipped',
      'unnamed-changes skipped',
    ]);
  });

  it('passes a sound folder, and finds its broken references, naming and grouping', () => {
    const project = projectWith('.codestable/architecture', {
      'ARCHITECTURE.md': '[a](ui-a.md#shell) store.md',
      'ui-a.md': doc('current', '# Shell'),
    });
    assert.deepEqual(check(project, 'architecture-folder-internal'), ['pass']);
    project.put({
      '.codestable/architecture/store.md': doc('current', '[a](ui-a.md#gone)', 'depends_on: [nothing]'),
      '.codestable/architecture/ui/b.md': doc('current'),
    });
    assert.deepEqual(
      check(project, 'architecture-folder-internal').map((line) => line.replace(/:.*/, '')),
      [
        'fail',
        'cross-references risk',
        'cross-references failure',
        'index risk',
        'naming risk',
        'grouping risk',
      ],
    );
  });

  it('takes exactly one target, with an id only for a design', () => {
    const project = projectWith(FEATURE, { 'design.md': design() });
    for (const args of [
      [],
      ['design-internal'],
      ['design-internal', 'export', 'design-vs-code'],
      ['architecture-folder-internal', 'export'],
    ])
      assert.equal(run(project, ['check-architecture', ...args]).status, 2, args.join(' '));
  });
});
