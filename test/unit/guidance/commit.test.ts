import assert from 'node:assert/strict';
import { commitMessage } from '../../../src/guidance/commit-message';
import { commitScope } from '../../../src/guidance/commit-scope';
import { doc, FEATURE, ISSUE, lines, projectWith, ROADMAP, roadmapItems } from '../../support/documents';
import type { TestProject } from '../../support/project';

function scopeOf(project: TestProject, id: string, paths: readonly string[]): string[][] {
  const changed = paths.map((path) => ({ path, change: 'modified', staged: false }) as const);
  const { own, named, others } = commitScope(project.snapshot(), project.item(id), changed);
  return [own, named, others].map((files) => files.map(({ path }) => path));
}

describe('the files of a commit', () => {
  it('takes those that the fix note lists as changed, and none that only look alike', () => {
    const note = lines(
      '## 改动文件清单',
      '- `src/a.ts:12`、lib/b.ts',
      '- src\\win.ts, \\_c.py, 中文.md',
      '- README.md, index.ts',
      '## 验证结果',
      'test/a.test.ts',
    );
    const project = projectWith(ISSUE, { 'fix-note.md': note }, { 'README.md': '' });
    const own = [`${ISSUE}/fix-note.md`, '.codestable/review-notes/issues/2026-05-02-crash/report.md'];
    const named = ['src/a.ts', 'app/lib/b.ts', 'src/win.ts', 'py/_c.py', '中文.md'];
    const others = [
      'src/a.tsx',
      'old/src/a.ts',
      'docs/README.md',
      'x/index.ts',
      'y/index.ts',
      'test/a.test.ts',
    ];
    assert.deepEqual(scopeOf(project, 'crash', [...own, ...named, ...others]), [own, named, others]);
  });

  it("finds a done feature's roadmap and the files of its ff-note", () => {
    const [its, another] = [`${ROADMAP}/items.yaml`, `${ROADMAP}-more/items.yaml`];
    const project = projectWith(
      FEATURE,
      { 'ff-note.md': doc(undefined, '## 改了哪些\na.go\n## 顺手发现\nb.go\n') },
      {
        [its]: roadmapItems(['x', 'done', 'feature: 2026-05-01-export']),
        [another]: roadmapItems(['y', 'done', 'feature: 2026-05-01-export-more']),
      },
    );
    assert.deepEqual(scopeOf(project, 'export', [its, another, 'a.go', 'b.go']), [
      [its],
      ['a.go'],
      [another, 'b.go'],
    ]);
  });
});

describe('the message of a commit', () => {
  const feature = { kind: 'feature', name: '2026-05-01-export', title: 'Export books' };
  for (const [subjects, expected, kind = 'feature'] of [
    [['Start'], 'feat: Export books'],
    [['fix: a', 'feat: b', 'docs: c'], 'feat: export books'],
    [['fix(a): 甲', 'feat(b): 乙', 'docs: 丙'], 'feat(export): Export books'],
    [['fix：甲', 'feat：乙', 'docs：丙'], 'fix：Export books', 'issue'],
    [['[Fix] a', '[Feat] b', '[Docs] c'], '[Feat] Export books'],
    [['Add a', 'Mend b', 'Drop c'], 'Export books'],
    [['Add a', 'Mend b', 'Drop c'], 'Fix: Export books', 'issue'],
    [['Add a', 'fix: b', '[docs] c'], 'feat: Export books'],
  ] as const) {
    it(`is "${expected}" after ${subjects.join(', ')}`, () => {
      assert.equal(
        commitMessage(
          { ...feature, kind },
          subjects.map((subject) => ({ id: '', subject })),
        ),
        expected,
      );
    });
  }

  it('keeps a long title whole in the body', () => {
    const title = '导'.repeat(40);
    assert.equal(commitMessage({ ...feature, title }, []), `feat: ${'导'.repeat(32)}…\n\n${title}`);
  });
});
