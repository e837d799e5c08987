import type { Outline } from '../common/template';

export const REPORT = {
  symptom: {
    heading: { zh: '## 1. 问题现象', en: '## 1. Symptom' },
    hint: { zh: '只写看到了什么。', en: 'Only what was seen.' },
    known: /^(?:问题)?(?:现象|描述)|^(?:symptoms?|problem)/i,
    alias: /^(?:问题|(?:问题)?摘要|summary|description)$/i,
  },
  steps: {
    heading: { zh: '## 2. 复现步骤', en: '## 2. Steps to reproduce' },
    hint: {
      zh: '逐步写出，并注明出现频率；无法复现也照实写。',
      en: 'Step by step, and how often it happens. "Cannot reproduce" is an answer too.',
    },
    known: /^[复重]现|^(?:steps|repro)/i,
  },
  expectation: {
    heading: { zh: '## 3. 期望 vs 实际', en: '## 3. Expected vs actual' },
    hint: { zh: '期望和实际分开写。', en: 'Each on its own.' },
    known: /^(?:期望|预期|expected)/i,
  },
  environment: {
    heading: { zh: '## 4. 环境信息', en: '## 4. Environment' },
    hint: {
      zh: '模块、版本、平台，以及已知的 file:line。',
      en: 'Module, version, platform, and file:line if known.',
    },
    known: /^(?:环境|environment)/i,
  },
  severity: {
    heading: { zh: '## 5. 严重程度', en: '## 5. Severity' },
    hint: { zh: 'P0 到 P3，并说明理由。', en: 'P0 to P3, and why.' },
    known: /^(?:严重|severity)/i,
  },
  notes: {
    heading: { zh: '## 备注', en: '## Notes' },
    hint: { zh: '对原因的猜测写在这里。', en: 'A guess at the cause goes here.' },
    alias: /^(?:备注|补充说明|附注|notes?$|remarks?$)/i,
  },
} as const satisfies Outline;

export const ANALYSIS = {
  location: {
    heading: { zh: '## 1. 问题定位', en: '## 1. Location' },
    hint: { zh: '相关代码，写成 file:line。', en: 'The code involved, as file:line.' },
  },
  path: {
    heading: { zh: '## 2. 失败路径还原', en: '## 2. Failure path' },
    hint: { zh: '正常路径和失败路径在哪里分开。', en: 'Where the failing run parts from a good one.' },
  },
  cause: {
    heading: { zh: '## 3. 根因', en: '## 3. Root cause' },
    hint: { zh: '同时填写上面的 root_cause_type。', en: 'Fill in root_cause_type above too.' },
    known: /根因|根本原因|root cause/i,
  },
  impact: {
    heading: { zh: '## 4. 影响面', en: '## 4. Impact' },
    hint: { zh: '还有哪些功能或数据受影响。', en: 'Which other functions or data it touches.' },
  },
  plans: {
    heading: { zh: '## 5. 修复方案', en: '## 5. Plans' },
    hint: {
      zh: '两到三个方案，各用一个“### 方案 A：…”标题，并推荐其中一个。',
      en: 'Two or three, each under a heading such as "### Plan A: …". Recommend one.',
    },
  },
} as const satisfies Outline;

const CLOSING = {
  files: {
    heading: { zh: '## 改动文件清单', en: '## Files changed' },
    hint: { zh: '每个文件一行。', en: 'One line for each.' },
    known: /改动|变更|修改|changed|changes/i,
  },
  verification: {
    heading: { zh: '## 验证结果', en: '## Verification' },
    hint: { zh: '运行了什么，结果如何。', en: 'What was run, and what it showed.' },
    known: /验证|verif/i,
  },
  leftOpen: {
    heading: { zh: '## 遗留事项', en: '## Left open' },
    hint: { zh: '顺手发现但没有处理的问题。', en: 'What was noticed and left alone.' },
    alias: /^(?:遗留|顺手发现|后续|remaining|follow[- ]?ups?|open items)/i,
  },
} as const satisfies Outline;

const FIX_HEADINGS =
  /^(?:实际采用|采用方案|实际修复|修复(?:方案|内容|方式)?$|(?:the )?(?:fix|solution)$|plan used)/i;

export const FIX_NOTE = {
  plan: {
    heading: { zh: '## 实际采用方案', en: '## Plan used' },
    hint: { zh: '与分析不一致的地方要写明。', en: 'Say where it differs from the analysis.' },
    alias: FIX_HEADINGS,
  },
  ...CLOSING,
} as const satisfies Outline;

export const FAST_FIX_NOTE = {
  problem: {
    heading: { zh: '## 问题描述', en: '## Problem' },
    hint: REPORT.symptom.hint,
    alias: /^(?:问题|(?:问题)?现象|problem|symptoms?)$/i,
  },
  cause: {
    heading: { zh: '## 根因', en: '## Root cause' },
    hint: ANALYSIS.location.hint,
    alias: /^(?:根因|根本原因|原因|(?:root )?cause)/i,
  },
  fix: {
    heading: { zh: '## 修复方案', en: '## Fix' },
    hint: { zh: '改了什么。', en: 'What was changed.' },
    alias: FIX_HEADINGS,
  },
  ...CLOSING,
} as const satisfies Outline;
