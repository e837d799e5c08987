import type { Outline, Wording } from '../common/template';

export const INDEX = {
  scope: { heading: { zh: '## 范围', en: '## Scope' } },
  assessment: {
    heading: { zh: '## 总评', en: '## Assessment' },
    hint: {
      zh: '扫描之后写：整体情况，以及最该先处理什么。',
      en: 'After the scan: how it stands, and what matters most.',
    },
    known: /^(?:总评|结论|(?:overall )?assessment)/i,
  },
  findings: { heading: { zh: '## 发现清单', en: '## Findings' }, known: /^(?:发现清单|findings)/i },
  matrix: { heading: { zh: '## 按维度分布', en: '## By nature' } },
  next: {
    heading: { zh: '## 下一步建议', en: '## Next steps' },
    hint: { zh: '哪些马上处理，哪些可以等。', en: 'What to take up now, and what can wait.' },
  },
} as const satisfies Outline;

export const FINDING = {
  summary: {
    heading: { zh: '## 速答', en: '## Summary' },
    known: /^(?:速答|摘要|问题(?:描述)?$|summary|finding$)/i,
  },
  evidence: { heading: { zh: '## 关键证据', en: '## Evidence' }, known: /证据|evidence/i },
  impact: {
    heading: { zh: '## 影响', en: '## Impact' },
    hint: { zh: '谁在什么情况下受影响。', en: 'Who is affected, and when.' },
    known: /^(?:影响|impact|why it matters)/i,
  },
  direction: {
    heading: { zh: '## 修复方向', en: '## Direction' },
    hint: { zh: '只写方向，不写方案。', en: 'A direction, not yet a plan.' },
    known: /^(?:修复(?:方向|建议)|direction|suggested fix)/i,
  },
  action: { heading: { zh: '## 建议动作', en: '## Action' }, known: /^(?:建议动作|(?:suggested )?action)/i },
} as const satisfies Outline;

export const FINDINGS_HEADER: Wording = {
  zh: '| # | 性质 | 严重度 | 置信度 | 标题 | 文件 | 状态 |\n|---|---|---|---|---|---|---|',
  en: '| # | Nature | Severity | Confidence | Title | File | Status |\n|---|---|---|---|---|---|---|',
};
