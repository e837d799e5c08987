import assert from 'node:assert/strict';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { checkout } from '../../../scripts/lib/paths';
import { CODE_RULES } from '../../../src/rules/code/names';
import { RULE_NAMES, RULES } from '../../../src/rules/index';
import { MAX_FILE_BYTES } from '../../../src/workspace/files';
import { analysisBody, checklist, design, doc, lines, report, roadmapItems } from '../../support/documents';
import type { Tree } from '../../support/project';
import { ENCODINGS } from '../text/support';
import { found, inRoot, marked, problemOf, problemsOf } from './support';

const F = 'features/2026-05-01-export';
const I = 'issues/2026-05-02-crash';
const A = 'audits/2026-05-03-shelf';
const R = 'roadmap/sharing';

const withDesign = (...fields: string[]): Tree => ({ [`${F}/design.md`]: design('draft', ...fields) });
const steps = (...actions: string[]) =>
  lines('steps:', ...actions.flatMap((action) => [`  - action: ${action}`, '    status: pending']));
const planned = (...actions: string[]): Tree => ({
  [`${F}/design.md`]: design('approved'),
  [`${F}/checklist.yaml`]: steps(...actions),
});
const accepted = (list: string): Tree => ({ [`${F}/acceptance.md`]: doc(), [`${F}/checklist.yaml`]: list });
const analysis = (body: string): Tree => ({ [`${I}/analysis.md`]: doc('draft', body) });
const items = (...entries: (readonly [string, string, ...string[]])[]): Tree => ({
  [`${R}/items.yaml`]: roadmapItems(...entries),
});
const listing = (status: string): Tree => ({
  ...items(['links', 'done']),
  [`${R}/roadmap.md`]: doc(
    'active',
    `# Sharing\n\n## 子 feature 清单\n\n1. **links** — 链接\n   - 状态：${status}\n`,
  ),
});
const finding = (body: string) => doc('open', body, 'severity: P1', 'nature: bug');
const audit = (count: number, total = count): Tree => ({
  [`${A}/index.md`]: doc('active', '# Shelf\n', `total_findings: ${total}`),
  ...Object.fromEntries(
    Array.from({ length: count }, (_, n) => [`${A}/finding-0${n + 1}.md`, finding('See `a.ts:1`.\n')]),
  ),
});
const group = (count: number): Tree =>
  Object.fromEntries(Array.from({ length: count }, (_, n) => [`architecture/ui-${n}.md`, `# Part ${n}\n`]));
const explore = (...titles: string[]): Tree => ({
  'compound/2026-05-01-explore-shelf.md': ['# Shelf', ...titles.map((title) => `## ${title}`)].join(
    '\n\nText.\n\n',
  ),
});
const nested = (depth: number) => '['.repeat(depth) + ']'.repeat(depth);
const note = (content: string | Buffer): Tree => ({ 'compound/note.md': content });

/** A rule, what it underlines, files on which it fires, and nearly the same files on which it stays quiet. */
const CASES: readonly (readonly [rule: string, underlined: string, firing: Tree, quiet: Tree])[] = [
  ['yaml-syntax', 'topic: a: b', withDesign('topic: a: b'), withDesign('topic: "a: b"')],
  ['yaml-limit', nested(70), { 'compound/a.yaml': nested(70) }, { 'compound/a.yaml': nested(60) }],
  ['encoding', '中文�', note(Buffer.from('中文字').subarray(0, -1)), note(ENCODINGS.GBK('中文字'))],
  ['binary-file', '', note(Buffer.alloc(99)), note(`${'Pasted output. '.repeat(9)}\0`)],
  ['file-too-large', '', note(Buffer.alloc(MAX_FILE_BYTES + 1, '\n')), note(Buffer.alloc(200_000, 'word\n'))],
  ['repeated-key', 'tags', withDesign('tags: [x]'), withDesign('labels: [x]')],
  ['frontmatter', '---', note('---\nstatus: active\n\n# Title\n'), note('---\n\nA rule above prose.\n')],
  [
    'conflict-markers',
    '<<<<<<< HEAD',
    note('<<<<<<< HEAD\na\n=======\nb\n>>>>>>> x\n'),
    note('```\n<<<<<<< HEAD\n=======\n```\n'),
  ],
  [
    'value-cut-short',
    '#12 again',
    withDesign('source: scan #12 again'),
    withDesign('source: scan # a remark', 'a: C#'),
  ],
  [
    'missing-field',
    '---',
    { [`${F}/design.md`]: doc('draft') },
    { [`${F}/design.md`]: doc('approved'), [`${F}/acceptance.md`]: doc() },
  ],
  [
    'unknown-value',
    'P7',
    { [`${I}/report.md`]: report().replace('P2', 'P7') },
    { [`${I}/report.md`]: report().replace('P2', 'high') },
  ],
  [
    'unknown-value',
    'dnoe',
    { [`${F}/design.md`]: design('approved'), [`${F}/checklist.yaml`]: checklist(['dnoe']) },
    { [`${F}/design.md`]: design('approved'), [`${F}/checklist.yaml`]: checklist(['completed'], ['done']) },
  ],
  [
    'name-mismatch',
    'import',
    { [`${I}/report.md`]: report('draft', 'issue: import') },
    { [`${I}/report.md`]: report('draft', 'issue: crash') },
  ],
  ['bad-date', '2026-02-30', withDesign('created: 2026-02-30'), withDesign('created: 2026-02-28T10:00:00Z')],
  ['roadmap-pair', 'sharing', withDesign('roadmap: sharing'), withDesign('roadmap: null', 'roadmap_item:')],
  ['unknown-phase', 'steps:', { [`${F}/checklist.yaml`]: steps('a') }, planned('a')],
  [
    'unapproved-design',
    'status: draft',
    { ...withDesign(), [`${F}/checklist.yaml`]: checklist(['done']) },
    { ...withDesign(), [`${F}/checklist.yaml`]: checklist(['pending']) },
  ],
  [
    'accepted-with-open-steps',
    '- action: Step 1',
    accepted(checklist(['pending'])),
    accepted(checklist(['done'])),
  ],
  [
    'accepted-with-failed-checks',
    'failed',
    accepted(checklist(['done'], ['failed'])),
    accepted(checklist(['done'], ['pending'])),
  ],
  [
    'steps-differ',
    'steps',
    planned('Write rows'),
    planned('Write the rows', 'Quote each cell', 'A command', 'The menu'),
  ],
  [
    'steps-differ',
    '- action: Migrate billing tables',
    planned('Write rows', 'Quote cells', 'Migrate billing tables', 'Add the menu entry'),
    planned('写入各行数据', '给单元格加引号', '添加导出命令', '添加菜单入口'),
  ],
  [
    'missing-fix-note',
    'status: fixed',
    { [`${I}/report.md`]: report('fixed') },
    { [`${I}/fix-note.md`]: doc() },
  ],
  [
    'pending-approval',
    'status: pending',
    { [`${I}/fix-note.md`]: doc(), [`${I}/approval-report.md`]: doc('pending') },
    { [`${I}/fix-note.md`]: doc(), [`${I}/approval-report.md`]: doc('approved') },
  ],
  [
    'analysis-without-anchor',
    '## Root cause',
    analysis(analysisBody()),
    analysis(analysisBody('见 `a.ts` 第 3 行')),
  ],
  [
    'single-plan',
    '### Plan A: Guard',
    analysis('Cause.\n\n### Plan A: Guard\n\nCheck it.\n'),
    analysis(analysisBody()),
  ],
  [
    'dependency-cycle',
    '- slug: a',
    items(['a', 'planned', 'depends_on: [a]']),
    items(['a', 'planned', 'depends_on: []']),
  ],
  [
    'repeated-slug',
    '- slug: a',
    items(['a', 'planned'], ['a', 'done']),
    items(['a', 'planned'], ['b', 'done']),
  ],
  [
    'unknown-dependency',
    'lnks',
    items(['links', 'done'], ['b', 'planned', 'depends_on: [links, lnks]']),
    items(['links', 'done'], ['b', 'planned', 'depends_on: [links]']),
  ],
  [
    'missing-feature',
    '2026-01-01-gone',
    items(['a', 'done', 'feature: 2026-01-01-gone']),
    {
      ...withDesign(),
      ...items(['a', 'done', 'feature: 2026-05-01-export'], ['b', 'done', 'feature: null']),
    },
  ],
  ['roadmap-mismatch', 'planned', listing('planned'), listing('已完成')],
  [
    'drop-without-reason',
    'dropped',
    items(['a', 'dropped', 'notes: null']),
    items(['a', 'dropped', 'notes: Nobody asked']),
  ],
  ['audit-total', '3', audit(2, 3), audit(2)],
  ['too-many-findings', '# Shelf', audit(6), audit(5)],
  [
    'finding-without-evidence',
    '## 关键证据',
    { [`${A}/finding-01.md`]: finding('# Slow\n\n## 关键证据\n\n感觉很慢。\n') },
    { [`${A}/finding-01.md`]: finding('`a.rs` `load_all` 很慢。\n') },
  ],
  [
    'finding-without-evidence',
    '## 发现 2：慢',
    { [`${A}/index.md`]: '# A\n\n## 发现 1：错\n\n`a.ts:1`\n\n## 发现 2：慢\n\n很慢。\n' },
    { [`${A}/index.md`]: '# A\n\n## 发现 1：错\n\n状态：已修复\n' },
  ],
  [
    'dangling-reference',
    'lend',
    withDesign('requirement: lend'),
    { ...withDesign('requirement: lend'), 'requirements/lend.md': '# Lend\n' },
  ],
  [
    'dangling-reference',
    'sell',
    {
      'architecture/db.md': doc('current', 'Text\n', 'implements: [lend, sell]'),
      'requirements/lend.md': '',
    },
    { 'architecture/db.md': doc('outdated', 'Text\n', 'implements: [sell]') },
  ],
  [
    'dangling-reference',
    'db',
    { 'requirements/lend.md': doc('current', 'Text\n', 'implemented_by:', '  - db') },
    {
      'requirements/lend.md': doc('current', 'Text\n', 'implemented_by: [data-db.md]'),
      'architecture/data/db.md': '',
    },
  ],
  [
    'dangling-reference',
    'retry',
    note(doc('superseded', 'Text\n', 'superseded-by: retry')),
    {
      ...note(doc('superseded', 'Text\n', 'superseded-by: retry')),
      'compound/2026-01-01-trick-retry.md': '',
    },
  ],
  [
    'dangling-reference',
    'b',
    { ...items(['a', 'planned']), ...withDesign('roadmap: sharing', 'roadmap_item: b') },
    { ...items(['a', 'planned']), ...withDesign('roadmap: sharing', 'roadmap_item: a') },
  ],
  [
    'broken-link',
    'gone.md',
    note('See [it](gone.md#top).\n'),
    {
      ...note('[a](a%20b.md) [b](https://example.com/x.md) `[c](gone.md)` [d](#top)\n'),
      'compound/a b.md': '',
    },
  ],
  [
    'not-in-index',
    '# UI',
    { 'architecture/DESIGN.md': '[Chat](chat-ui.md)\n', 'architecture/ui.md': '# UI\n' },
    { 'architecture/DESIGN.md': '[UI](./ui.md)\n', 'architecture/ui.md': '# UI\n' },
  ],
  ['ungrouped-architecture', '# Part 0', group(6), group(5)],
  ['answer-after-evidence', '## 速答', explore('关键证据', '速答'), explore('速答', '关键证据')],
  [
    'answer-after-evidence',
    '## Answer',
    { 'compound/explores-shelf.md': '# Shelf\n\n## Evidence\n\n## Answer\n' },
    { 'compound/explores-shelf.md': '# Shelf\n\n## Answer\n\n## Evidence\n' },
  ],
  [
    'bad-config',
    'bad-dat',
    { 'stablehand.yaml': 'rules:\n  bad-dat: off\n' },
    { 'stablehand.yaml': 'rules:\n  bad-date: off\n' },
  ],
  [
    'bad-config',
    'quiet',
    { 'stablehand.yaml': 'rules:\n  bad-date: quiet\n' },
    { 'stablehand.yaml': '# Nothing yet\nrules:\n' },
  ],
];

describe('the rules', () => {
  for (const [rule, underlined, firing, quiet] of CASES) {
    const ownIn = async (files: Tree) => {
      const project = inRoot(files);
      const own = (await problemsOf(project)).filter((problem) => problem.rule === rule);
      return own.map((problem) => [marked(project, problem), problem.severity]);
    };
    it(`${rule} underlines "${underlined}"`, async () => {
      assert.deepEqual(await ownIn(firing), [
        [underlined, RULE_NAMES.find(({ id }) => id === rule)?.severity],
      ]);
    });
    it(`${rule} stays quiet beside "${underlined}"`, async () => {
      assert.deepEqual(await ownIn(quiet), []);
    });
  }

  it('report a document that is a broken link, and not one that leads somewhere', async () => {
    const project = inRoot(note('Text\n'));
    symlinkSync('note.md', join(project.folder, '.codestable/compound/alias.md'));
    assert.deepEqual(await found(project), []);
    symlinkSync('gone.md', join(project.folder, '.codestable/compound/broken.md'));
    assert.deepEqual(await found(project), ['unreadable ']);
  });

  it('each have a case here, or with the tests against the code', () => {
    assert.deepEqual(
      RULES.filter(({ id }) => !CASES.some(([rule]) => rule === id)),
      [],
    );
    const againstCode = readFileSync(join(__dirname, 'code.test.ts'), 'utf8');
    assert.deepEqual(
      Object.values(CODE_RULES).filter(({ id }) => !againstCode.includes(id)),
      [],
    );
  });

  it('each have a row in the manual, with their severity', () => {
    const manual = readFileSync(join(checkout, 'docs', 'rules.md'), 'utf8');
    const rows = Array.from(
      manual.matchAll(/^\| `([a-z-]+)` +\| (error|warning|info) /gm),
      ([, id, severity]) => `${id!} ${severity!}`,
    );
    assert.deepEqual(rows.sort(), RULE_NAMES.map(({ id, severity }) => `${id} ${severity}`).sort());
  });

  it('name the nearest right value, and none that is far', async () => {
    const lane = async (value: string) =>
      (await problemOf(inRoot(withDesign(`execution_lane: ${value}`)), 'unknown-value')).message;
    assert.match(await lane('standrad'), /Did you mean "standard"\?$/);
    assert.match(await lane('express'), /quick, standard, goal\.$/);
  });

  it('leave closed work its history, but not its invalid YAML', async () => {
    const faulty = doc(
      'approved',
      '[a](gone.md) `gone.ts:3`\n',
      'requirement: gone',
      'created: soon',
      'a: b: c',
    );
    const project = inRoot({ [`${F}/design.md`]: faulty, [`${F}/acceptance.md`]: doc() });
    assert.deepEqual(await found(project), ['yaml-syntax a: b: c']);
  });

  it('check only the syntax of review notes', async () => {
    const notes = doc(undefined, '> [a](gone.md) `gone.ts:3`\n', 'superseded-by: gone', 'a: b: c');
    assert.deepEqual(await found(inRoot({ [`review-notes/${F}/design.md`]: notes })), [
      'yaml-syntax a: b: c',
    ]);
  });

  it("are lowered or turned off by their own root's stablehand.yaml", async () => {
    const faulty = design('draft', 'created: soon', 'a: b: c');
    const project = inRoot({
      [`${F}/design.md`]: faulty,
      'stablehand.yaml': 'rules:\n  yaml-syntax: info\n  bad-date: off\n',
    });
    project.put({ [`easysdd/${F}/design.md`]: faulty });
    assert.deepEqual(
      (await problemsOf(project)).map(({ file, rule, severity }) =>
        [file.split('/')[0], rule, severity].join(' '),
      ),
      ['.codestable yaml-syntax info', 'easysdd bad-date warning', 'easysdd yaml-syntax error'],
    );
  });
});
