import assert from 'node:assert/strict';
import { extractChecks, extractSteps } from '../../../../src/workflows/feature/extract';
import { DESIGN_BODY, lines, source } from '../../../support/documents';

describe('the steps of a design', () => {
  const steps = (text: string): (string | undefined)[][] =>
    extractSteps(source(text)).map(({ action, exitSignal }) => [action, exitSignal]);

  const english = {
    'a numbered list': '## Steps\n1. Parse; exit signal: it reads\n2. Print; exit signal: it shows\n',
    'bullets below each number':
      '## Steps\n1. **Parse**\n   - Exit signal: it reads\n2. **Print**\n   - Exit signal: it shows\n',
    'bullets indented too little':
      '## Steps\n1. Parse\n  - Exit signal: it reads\n2. Print\n  - Exit signal: it shows\n',
    'a bullet list': '## Implementation plan\n- Parse; done when: it reads\n- Print; done when: it shows\n',
    'a table':
      '## Steps\n| # | Step | Exit signal |\n|-|-|-|\n| 1 | Parse | it reads |\n| 2 | Print | it shows |\n',
    'sub-headings with numbered details':
      '## Steps\n### Step 1: Parse\n#### 1. Detail\nExit signal: it reads\n### Step 2: Print\nExit signal: it shows\n',
    'numbered sub-sections':
      '### 2.4 Steps\n#### 2.4.1 Parse\n- a\n- Exit signal: it reads\n#### 2.4.2 Print\n- Exit signal: it shows\n',
    'bold paragraphs':
      '## Steps\n**Step 1: Parse**\n\nExit signal: it reads\n\n**Step 2: Print**\n\nExit signal: it shows\n',
    'a fenced list':
      '## Steps\n```\n1. Parse\n   Exit signal: it reads\n2. Print\n   Exit signal: it shows\n```\n',
    'a list split by code': '## Steps\n1. Parse; exit: it reads\n\n```\nx\n```\n\n2. Print; exit: it shows\n',
  };
  for (const [layout, text] of Object.entries(english)) {
    it(`are read from ${layout}`, () => {
      assert.deepEqual(steps(text), [
        ['Parse', 'it reads'],
        ['Print', 'it shows'],
      ]);
    });
  }

  const list = '1. 解析输入 → 退出信号：能读\n2. 输出结果\n   **退出信号**：能看\n';
  const chinese = {
    'the older layout': `## 3. 实现提示\n### 推进顺序\n${list}### 测试设计\n1. 别的\n`,
    'the newer layout': `## 2. 名词与编排\n### 2.4 推进策略\n${list}`,
    'a label in the text': `## 3. 实现提示\n**推进顺序**：\n\n${list}`,
    'wrapped lines, adding no spaces': `## 推进步骤\n${list.replace('解析', '解析\n   ')}`,
  };
  for (const [layout, text] of Object.entries(chinese)) {
    it(`are read in Chinese from ${layout}`, () => {
      assert.deepEqual(steps(text), [
        ['解析输入', '能读'],
        ['输出结果', '能看'],
      ]);
    });
  }

  it('are read from a chain of arrows', () => {
    assert.deepEqual(
      steps('## Steps\nParse → check → print.\n').map(([action]) => action),
      ['Parse', 'check', 'print'],
    );
  });

  it('keep a version number that opens one', () => {
    assert.deepEqual(steps('## Steps\n1. 2.0 upgrade\n'), [['2.0 upgrade', undefined]]);
  });

  it('are not invented from prose, placeholders or another section', () => {
    assert.deepEqual(
      ['## Steps\nWe will see.\n', '## Steps\n1. {step}\n2. TODO\n', '## Risks\n1. Rain\n'].flatMap(steps),
      [],
    );
  });
});

describe('the checks of a design', () => {
  const checks = (text: string): string[] =>
    extractChecks(source(text)).map(({ kind, item }) => `${kind}: ${item}`);

  it('come from the non-goals, mount points and scenarios', () => {
    assert.deepEqual(checks(DESIGN_BODY), [
      'nonGoal: No PDF',
      'mountPoint: The File menu',
      'scenario: An empty shelf gives a header only',
    ]);
  });

  it('come from the labels, contracts and tests of the older layout', () => {
    const text = lines(
      '## 1. 决策与约束',
      '**明确不做**：不做分页；不做搜索',
      '## 2. 接口契约',
      '### 导出接口',
      '正文',
      '## 3. 实现提示',
      '### 测试设计',
      '| # | 输入 | 期望 |',
      '|-|-|-|',
      '| T1 | 空书架 | 只有表头 |',
    );
    assert.deepEqual(checks(text), [
      'nonGoal: 不做分页',
      'nonGoal: 不做搜索',
      'contract: 导出接口',
      'test: 空书架 — 只有表头',
    ]);
  });

  it('are listed once when a passage is repeated', () => {
    assert.deepEqual(checks('## Non-goals\n- No PDF\n## Acceptance\n- No PDF\n- It opens\n'), [
      'nonGoal: No PDF',
      'scenario: It opens',
    ]);
  });
});
