import assert from 'node:assert/strict';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import type { PartEdits, Parts, ReportPart } from '../../../../src/workflows/issue/form/parts';
import { createReport, readReport, saveReport } from '../../../../src/workflows/issue/report';
import type { ReportInput, ReportReading } from '../../../../src/workflows/issue/report';
import type { Plan, Refusal } from '../../../../src/workspace/plan';
import { doc, edit, expectKind, ISSUE, lines, projectWith, standing } from '../../../support/documents';
import { SETTINGS, TestProject } from '../../../support/project';

const FILE = `${ISSUE}/report.md`;
const ANSWERS = {
  title: 'Export: empty #2',
  symptom: 'The file is empty.',
  steps: '1. Search\n2. Export',
  frequency: 'always',
  expected: 'Three rows',
  actual: '- No row\n- No header',
  environment: '- `src/export.ts:4`',
  severity: 'P1',
  reason: 'Copying works.',
  notes: 'Perhaps the filter.',
};
const CHINESE = lines(
  ...['# 书架空白', '', '> 状态: 草稿', '> 严重程度: P2', '', '## 1. 问题现象', '', '书架是空的。', ''],
  ...[
    '### 截图',
    '',
    '<img src="a.png">',
    '',
    '## 2. 复现步骤',
    '',
    '1. 打开书架',
    '',
    '复现频率：稳定。',
    '',
  ],
  ...[
    '## 3. 期望 vs 实际',
    '',
    '**期望行为**:有书',
    '',
    '**实际行为**：没有书',
    '',
    '## 已排除',
    '',
    '网络。',
    '',
  ],
  ...['## 5. 严重程度', '', '**P2** — 刷新即可。'],
);

function editsOf(to: Parts<ReportPart>, from: Parts<ReportPart> = {}): PartEdits<ReportPart> {
  return Object.fromEntries(
    Object.entries(to).map(([key, text]) => [key, { from: from[key as ReportPart] ?? '', to: text }]),
  );
}

function read(project: TestProject): ReportReading {
  const reading = readReport(project.snapshot(), project.item('crash'));
  assert.ok(!('kind' in reading));
  return reading;
}

function create(
  project: TestProject,
  parts: Parts<ReportPart>,
  input: Partial<ReportInput> = {},
): Promise<Plan | Refusal> {
  const target = { root: '.codestable', slug: 'crash', settings: SETTINGS };
  return project.perform(createReport(target, { edits: editsOf(parts), confirm: false, ...input }));
}

function save(
  project: TestProject,
  parts: Parts<ReportPart>,
  input: Partial<ReportInput> = {},
): Promise<Plan | Refusal> {
  const [item, edits] = [project.item('crash'), editsOf(parts, read(project).parts)];
  return project.perform((snapshot) =>
    saveReport({ snapshot, item, settings: SETTINGS, answers: {} }, { edits, confirm: false, ...input }),
  );
}

describe('a report from the form', () => {
  it('is a draft that reads back as it was typed', async () => {
    const project = new TestProject();
    await create(project, ANSWERS);
    assert.deepEqual(read(project).parts, ANSWERS);
    assert.equal(standing(project.item('crash')), 'report person confirm');
    assert.equal(read(project).path, undefined);
    assert.match(
      project.text(read(project).file),
      /Frequency: Every time\n[^]*\*\*Actual\*\*:\n\n- No row[^]*\*\*P1\*\* — Copying/,
    );
  });

  it('is confirmed and bound in one undoable change', async () => {
    const project = new TestProject();
    const plan = expectKind(await create(project, ANSWERS, { confirm: true, path: 'fast-track' }), 'plan');
    const { file } = read(project);
    const text = project.text(file);
    assert.equal(plan.changes[0]?.keeps, project.snapshot().source(file).body);
    assert.equal(standing(project.item('crash')), 'fix agent fix');
    edit(project, file, 'Three', 'Four');
    assert.equal(standing(project.item('crash')), 'fix person reapprove');
    project.put({ [file]: text });
    await project.undo();
    assert.deepEqual(project.tree(), {});
  });

  it('is worded in Chinese when it is typed in Chinese', async () => {
    const project = new TestProject();
    await create(project, { title: '书架空白', frequency: 'never', actual: '没有书' });
    assert.match(
      project.text(read(project).file),
      /复现步骤\n\n复现频率：无法复现\n[^]*实际\n\n\*\*实际行为\*\*：没有书\n/,
    );
  });

  it('needs a title', async () => {
    assert.match(
      expectKind(await create(new TestProject(), { title: ' ' }), 'refusal').message,
      /title is empty/,
    );
  });

  it('loses no line that looks like the label of another part', async () => {
    for (const typed of [{ steps: '1. Export\nFrequency: 3 in 10' }, { expected: 'Rows\n实际：空' }]) {
      const refusal = expectKind(await create(new TestProject(), { ...ANSWERS, ...typed }), 'refusal');
      assert.match(refusal.message, /starts with the label/);
    }
  });

  it('keeps any typed text in its own part', () => {
    const line = fc.constantFrom(
      '---',
      '## Notes',
      '```',
      '<!--',
      '<script>',
      'status: fixed',
      '- a',
      '中文',
      '===',
    );
    const text = fc.array(line, { minLength: 1, maxLength: 4 }).map((each) => each.join('\n'));
    const answers = fc.record({
      symptom: text,
      steps: text,
      expected: text,
      actual: text,
      reason: text,
      notes: text,
    });
    return fc.assert(
      fc.asyncProperty(answers, async (typed) => {
        const project = new TestProject();
        await create(project, { ...ANSWERS, ...typed });
        assert.deepEqual(read(project).parts, { ...ANSWERS, ...typed });
        assert.deepEqual([project.item('crash').phase, project.item('crash').problems], ['report', []]);
      }),
      { seed: 3, numRuns: 40 },
    );
  });
});

describe('reopening a report', () => {
  it('reads one without frontmatter, and names what the form leaves out', () => {
    const { parts, others } = read(projectWith(ISSUE, { 'report.md': CHINESE }));
    assert.deepEqual(
      [
        parts.title,
        parts.steps,
        parts.frequency,
        parts.expected,
        parts.actual,
        parts.severity,
        parts.reason,
        others,
      ],
      ['书架空白', '1. 打开书架', 'always', '有书', '没有书', 'P2', '刷新即可。', ['已排除']],
    );
  });

  it('changes no byte when nothing was changed', async () => {
    const project = projectWith(ISSUE, { 'report.md': CHINESE });
    assert.deepEqual(expectKind(await save(project, read(project).parts), 'plan').changes, []);
  });

  for (const [parts, from, to] of [
    [{ title: '空书架' }, '书架空白', '空书架'],
    [{ symptom: '全空。\n\n### 截图\n\n<img src="a.png">' }, '书架是空的。', '全空。'],
    [{ frequency: 'sometimes' }, '稳定。', '偶发'],
    [{ expected: '三本书' }, ':有书', ':三本书'],
    [{ severity: 'P0' }, 'P2', 'P0'],
    [{ environment: 'macOS' }, '## 5.', '## 环境信息\n\nmacOS\n\n## 5.'],
    [{ notes: '无' }, '即可。\n', '即可。\n\n## 备注\n\n无\n'],
  ] as const) {
    it(`rewrites only the ${Object.keys(parts).join()}, keeping encoding and line ends`, async () => {
      const stored = (text: string): Buffer => iconv.encode(text.replaceAll('\n', '\r\n'), 'gb18030');
      const project = projectWith(ISSUE, { 'report.md': stored(CHINESE) });
      await save(project, parts);
      assert.deepEqual(project.bytes(FILE), stored(CHINESE.replaceAll(from, to)));
    });
  }

  for (const body of [
    '## Expected vs actual\n\n### Expected\n\nRows\n\n### Actual\n\nNone\n',
    '## Expected Behavior\n\nRows\n\n## Actual Behavior\n\nNone\n',
    '## Expected vs actual\n\n- Actual: None\n- Expected: Rows\n',
  ]) {
    it(`tells expected from actual in ${JSON.stringify(body)}`, async () => {
      const project = projectWith(ISSUE, { 'report.md': doc('draft', body) });
      await save(project, { expected: 'A', actual: 'B' });
      assert.equal(project.text(FILE), doc('draft', body.replace('Rows', 'A').replace('None', 'B')));
    });
  }

  it('does not let half a comment swallow the later sections', async () => {
    const project = projectWith(ISSUE, {
      'report.md': '## Symptom\n\n<!--\nold\n-->\n\n## Notes\n\nKept.\n',
    });
    await save(project, { symptom: '<!--\nold' });
    assert.equal(read(project).parts.notes, 'Kept.');
  });

  it('takes in an outside change to another part, and refuses one to the same', async () => {
    const project = projectWith(ISSUE, { 'report.md': CHINESE });
    const shown = read(project).parts;
    edit(project, FILE, '没有书', '白屏');
    const theirs = project.text(FILE);
    const refusal = expectKind(
      await save(project, {}, { edits: editsOf({ actual: '空' }, shown) }),
      'refusal',
    );
    assert.match(refusal.message, /"Actual" was changed/);
    await save(project, {}, { edits: editsOf({ expected: '两本', actual: shown.actual }, shown) });
    assert.equal(project.text(FILE), theirs.replace('有书', '两本'));
  });

  it("keeps an approval through the person's edit, but not through someone else's", async () => {
    const project = projectWith(ISSUE, { 'report.md': CHINESE });
    await save(project, { actual: '白屏' }, { confirm: true });
    assert.match(project.text(FILE), /issue_path: standard\napproved_revision[^]*状态: confirmed/);
    await save(project, { actual: '黑屏' });
    assert.equal(standing(project.item('crash')), 'analyze agent analyze');
    edit(project, FILE, '网络', '磁盘');
    await save(project, { actual: '蓝屏' });
    assert.equal(standing(project.item('crash')), 'analyze person reapprove');
  });

  it('never reopens a closed issue', async () => {
    const project = projectWith(ISSUE, { 'report.md': doc('fixed', '## Problem\n\nIt broke.\n') });
    expectKind(await save(project, {}, { confirm: true }), 'refusal');
    await save(project, { symptom: 'It crashed.' });
    assert.equal(project.text(FILE), doc('fixed', '## Problem\n\nIt crashed.\n'));
  });
});
