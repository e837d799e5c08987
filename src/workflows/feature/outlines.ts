import type { Outline } from '../common/template';

export const INTENT = {
  background: {
    heading: { zh: '## 背景 / 为什么做', en: '## Background' },
    hint: { zh: '谁遇到了什么问题？', en: 'Who has which problem?' },
  },
  approach: {
    heading: { zh: '## 大致怎么做', en: '## Approach' },
    hint: {
      zh: '几句话说清思路即可，细节留给设计。',
      en: 'A few lines will do. The design holds the details.',
    },
  },
  types: {
    heading: { zh: '## 相关数据结构 / 类型', en: '## Related types' },
    hint: {
      zh: '已知会涉及的类型、表或接口。',
      en: 'Types, tables or interfaces that you know are involved.',
    },
  },
  excluded: {
    heading: { zh: '## 已知不做 / 待定', en: '## Excluded or open' },
    hint: { zh: '这次不做的，以及还没想好的。', en: 'What is left out this time, and what is undecided.' },
  },
} as const satisfies Outline;

export const DESIGN = {
  terms: {
    heading: { zh: '## 0. 术语约定', en: '## 0. Terms' },
    hint: {
      zh: '新引入的名词及其含义；确认与代码里已有的名字不冲突。',
      en: 'Each new word and its meaning. Check that the code does not use it otherwise.',
    },
    known: /^(?:术语|terms|terminology|glossary)/i,
  },
  decisions: {
    heading: { zh: '## 1. 决策与约束', en: '## 1. Decisions and constraints' },
    hint: {
      zh: '要做什么、放在哪个模块、为什么；写明你的假设。',
      en: 'What is built, in which module, and why. State what you assume.',
    },
    known: /^(?:决策|decisions)/i,
  },
  nonGoals: {
    heading: { zh: '### 明确不做', en: '### Non-goals' },
    hint: { zh: '列表，每条都要能核对。', en: 'A list. Each must be something that can be checked.' },
  },
  structure: {
    heading: { zh: '## 2. 名词与编排', en: '## 2. Types and flow' },
    known: /^(?:名词与编排|接口契约|(?:types|nouns|concepts|entities) and |interface contracts?)/i,
  },
  types: {
    heading: { zh: '### 2.1 名词层', en: '### 2.1 Types' },
    hint: {
      zh: '数据和接口的现状与变化，附输入输出示例。',
      en: 'Data and interfaces, now and after, with an example of input and output.',
    },
  },
  flow: {
    heading: { zh: '### 2.2 编排层', en: '### 2.2 Flow' },
    hint: { zh: '调用顺序，以及出错时怎么办。', en: 'What calls what, and what happens on failure.' },
  },
  mountPoints: {
    heading: { zh: '### 2.3 挂载点清单', en: '### 2.3 Mount points' },
    hint: {
      zh: '列表：功能接入系统的每个位置，删掉它们功能就消失。',
      en: 'A list of the places that attach this to the system. Without them it is gone.',
    },
  },
  steps: {
    heading: { zh: '### 2.4 推进策略', en: '### 2.4 Steps' },
    hint: {
      zh: '4 到 8 步的编号列表，每步带一行“退出信号：”。',
      en: 'A numbered list of 4 to 8 steps, each with an "Exit signal:" line.',
    },
  },
  scenarios: {
    heading: { zh: '## 3. 验收契约', en: '## 3. Acceptance scenarios' },
    hint: {
      zh: '列表：什么输入或操作，得到什么可观察的结果。',
      en: 'A list: which input or action gives which result that can be seen.',
    },
    known: /^(?:验收|实现提示|acceptance|implementation notes)/i,
  },
  architecture: {
    heading: { zh: '## 4. 与项目级架构文档的关系', en: '## 4. Relation to the architecture' },
    hint: {
      zh: '验收后要更新哪些架构和需求文档。',
      en: 'Which architecture and requirement documents change once this is accepted.',
    },
    known: /^与.*架构|^架构|architecture/i,
  },
} as const satisfies Outline;
