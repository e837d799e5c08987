import type { Outline, Wording } from '../common/template';

export const SCAN = {
  overview: {
    heading: { zh: '## 总览', en: '## Overview' },
    hint: { zh: '扫描了什么，建议先做哪些。', en: 'What was scanned, and what to do first.' },
  },
  entries: {
    heading: { zh: '## 条目', en: '## Entries' },
    hint: {
      zh: '每条一个“### [1] 标题”，写明位置、问题、建议和风险。',
      en: 'Each under a heading such as "### [1] Title", with its place, problem, suggestion and risk.',
    },
  },
} as const satisfies Outline;

export const DESIGN = {
  scope: {
    heading: { zh: '## 1. 本次范围', en: '## 1. Scope' },
    hint: { zh: '选中了哪些条目，明确不做什么。', en: 'The entries taken, and what is left alone.' },
  },
  prerequisites: {
    heading: { zh: '## 2. 前置依赖', en: '## 2. Prerequisites' },
    hint: { zh: '动手之前，用哪些测试固定现有行为。', en: "The tests that pin today's behaviour first." },
  },
  steps: { heading: { zh: '## 3. 执行顺序', en: '## 3. Order of work' } },
  risks: {
    heading: { zh: '## 4. 风险与回滚', en: '## 4. Risks and rollback' },
    hint: { zh: '哪里可能改变行为，如何退回。', en: 'Where behaviour could change, and the way back.' },
  },
} as const satisfies Outline;

export const EXIT_SIGNAL: Wording = { zh: '退出信号：', en: 'Exit signal: ' };

export function stepHeading(number: number): Wording {
  return { zh: `步骤 ${number}：`, en: `Step ${number}: ` };
}
