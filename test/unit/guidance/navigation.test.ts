import assert from 'node:assert/strict';
import { groupMentions, mentionsIn, mentionsOfFile, mentionSummary } from '../../../src/guidance/mentions';
import { completionsAt, slugAt } from '../../../src/guidance/slugs';
import { checkIndex } from '../../../src/rules/check';
import { CodeFiles } from '../../../src/rules/code/code-files';
import { doc, roadmapItems } from '../../support/documents';
import type { Tree } from '../../support/project';
import { inRoot } from '../rules/support';

describe('the file that a path means', () => {
  const files = new CodeFiles(['a/index.ts', 'b/index.ts', 'app/src/ui/Home.kt', 'main.go'], 'shop');
  for (const [written, ...expected] of [
    ['index.ts', 'a/index.ts', 'b/index.ts'],
    ['ui/Home.kt', 'app/src/ui/Home.kt'],
    ['app/.../Home.kt', 'app/src/ui/Home.kt'],
    ['/D:/work/other/a/index.ts', 'a/index.ts'],
    ['/home/me/shop/main.go', 'main.go'],
    ['/usr/lib/go/main.go'],
    ['i/Home.kt'],
  ] as const) {
    it(`is found for ${written}`, () => {
      assert.deepEqual(files.matching(written), expected);
    });
  }
});

describe('the mentions of a file', () => {
  function summaryFor(documents: Tree): string {
    const project = inRoot(documents);
    const files = new CodeFiles(['src/store.ts', 'old/store.ts']);
    const mentions = checkIndex(project.files, ['.codestable'], mentionsIn)
      .load()
      .values.flatMap(({ extra = [] }) => mentionsOfFile(project.snapshot(), files, extra, 'src/store.ts'));
    return mentionSummary(groupMentions(mentions));
  }
  const text = 'See `src/store.ts:3`, and `store.ts:9`.\n';
  const closed = { 'issues/a/fix-note.md': text };

  it('count each open finding and standing document once', () => {
    const summary = summaryFor({
      ...closed,
      'audits/a/finding-01.md': doc('open', text),
      'audits/a/finding-02.md': doc('fixed', text),
      'audits/b/index.md': `# B\n\n## 发现 1：错\n\n${text}`,
      'compound/2026-01-01-learning-a.md': doc(undefined, text, 'track: pitfall'),
      'compound/2026-01-01-decision-b.md': doc('active', text),
    });
    assert.equal(summary, '2 open findings · 1 pitfall · 1 decision');
  });

  it('fall back on closed work', () => {
    assert.equal(summaryFor(closed), '1 closed item');
  });

  it('leave out review notes, outdated knowledge and a name that may mean another file', () => {
    const quiet = {
      'review-notes/a.md': text,
      'compound/a.md': doc('superseded', text),
      'compound/b.md': '`store.ts:1`\n',
    };
    assert.equal(summaryFor(quiet), '');
  });
});

describe('slugs', () => {
  function at(path: string, marked: string) {
    const project = inRoot({
      'requirements/lend.md': doc('current', '# Lend\n', 'pitch: Borrow a book'),
      'roadmap/r/r-items.yaml': roadmapItems(['links', 'done'], ['mail', 'planned']),
      [path]: marked.replace('‸', ''),
    });
    return [project.snapshot(), `.codestable/${path}`, marked.indexOf('‸')] as const;
  }
  const DESIGN = 'features/a/design.md';

  for (const [path, marked, ...expected] of [
    [DESIGN, '---\nstatus: ‸\n---\n', 'draft', 'approved'],
    [DESIGN, '---\nrequirement: l‸\n---\n', 'lend'],
    [DESIGN, '---\nroadmap: r\nroadmap_item:‸\n---\n', 'links', 'mail'],
    [DESIGN, '---\nsummary: ‸\n---\n'],
    [DESIGN, '---\nstatus: draft\n---\nstatus: ‸\n'],
    ['architecture/db.md', '---\nimplements:\n  - ‸\n---\n', 'lend'],
    [
      'features/a/checklist.yaml',
      'steps:\n  - status: done\nchecks:\n  - item: a\n    status: ‸',
      'pending',
      'passed',
      'failed',
    ],
    ['roadmap/q/items.yaml', 'items:\n  - slug: a\n  - slug: b\n    depends_on: [‸\n', 'a', 'b'],
    ['stablehand.yaml', 'rules:\n  bad-date: ‸\n', 'off', 'info', 'warning', 'error'],
  ] as const) {
    it(`are offered at ${JSON.stringify(marked)}`, () => {
      assert.deepEqual(completionsAt(...at(path, marked))?.choices.map(({ value }) => value) ?? [], expected);
    });
  }

  it('lead to a document, or to the line of a roadmap item', () => {
    const requirement = slugAt(...at(DESIGN, '---\nrequirement: "le‸nd"\n---\n'));
    assert.deepEqual([requirement?.title, requirement?.state], ['Borrow a book', 'current']);
    const item = slugAt(...at(DESIGN, '---\nroadmap: r\nroadmap_item: ma‸il\n---\n'));
    assert.deepEqual(item?.at, { file: '.codestable/roadmap/r/r-items.yaml', line: 4 });
  });
});
