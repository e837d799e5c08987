import assert from 'node:assert/strict';
import { doc, EMPTY_TEMPLATE, itReads, projectWith } from '../../../support/documents';

const AUDIT = '.codestable/audits/2026-05-03-store';

describe('the phase of an audit', () => {
  const index = { 'index.md': doc('active') };
  itReads(AUDIT, [
    [
      'an open finding',
      { ...index, 'finding-01.md': doc('fixed'), 'finding-02.md': doc('open') },
      'open person triage',
    ],
    ['closed findings', { ...index, 'finding-01.md': doc('fixed'), 'finding-02.md': doc('wontfix') }, 'done'],
    ['a superseded index', { 'index.md': doc('superseded'), 'finding-01.md': doc('open') }, 'superseded'],
    ['no findings and a finished index', { 'index.md': doc('completed') }, 'done'],
    ['no findings and an active index', index, 'open person close'],
    ['an empty index', { 'index.md': doc('active', EMPTY_TEMPLATE) }, 'open agent scan'],
    ['only notes', { 'notes.md': doc() }, 'unknown person repair !unknown-phase'],
  ]);
});

describe('the findings of an audit', () => {
  const table = '| # | Title | Status |\n|-|-|-|\n| 1 | Leak | fixed |\n';
  for (const [behaviour, files, expected] of [
    [
      'take their status from the index, else are open',
      { 'index.md': table, 'finding-01.md': doc(), 'finding-02.md': doc() },
      ['finding-01 done', 'finding-02 open'],
    ],
    [
      'keep their own status against the index',
      { 'index.md': table, 'finding-01.md': doc('open') },
      ['finding-01 open'],
    ],
    [
      'take no title for a status',
      { 'index.md': '| # | Title |\n|-|-|\n| 1 | Fixed width breaks |\n', 'finding-01.md': doc() },
      ['finding-01 open'],
    ],
    [
      'are dropped, if open, with a superseded audit',
      { 'index.md': doc('superseded'), 'finding-01.md': doc('open'), 'finding-02.md': doc('fixed') },
      ['finding-01 dropped', 'finding-02 done'],
    ],
    [
      'may be written in the index',
      { 'index.md': '# 审计\n## 发现 3 个问题\n### 发现 1：泄漏\n状态：已修复\n### F-007 Slow\n' },
      ['finding-01 done', 'finding-02 open'],
    ],
  ] as const) {
    it(behaviour, () => {
      const findings = projectWith(AUDIT, files)
        .index()
        .items.filter(({ kind }) => kind === 'finding');
      assert.deepEqual(
        findings.map(({ name, phase }) => `${name} ${phase}`),
        expected,
      );
    });
  }
});
