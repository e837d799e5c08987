import { languageOf } from '../common/root-style';
import { sectionAdvice, type Advice, type Outline } from '../common/template';
import type { Source } from '../../workspace/source';

const EPIC = {
  goal: { heading: { zh: '## 目标', en: '## Goal' }, known: /^(?:目标|goals?\b|objectives?\b)/i },
  scope: { heading: { zh: '## 范围', en: '## Scope' }, known: /范围|scope/i },
  nonGoals: {
    heading: { zh: '## 非目标', en: '## Non-goals' },
    known: /非目标|不做|non[- ]?goals?|out of scope/i,
  },
  acceptance: { heading: { zh: '## 验收标准', en: '## Acceptance criteria' }, known: /验收|acceptance/i },
  items: { heading: { zh: '## 子项契约', en: '## Items' }, known: /子项|\bitems?\b/i },
} as const satisfies Outline;

export function epicAdvice(epic: Source): Advice[] {
  return sectionAdvice(epic, EPIC, languageOf(epic) ?? 'en');
}

export const WORK_FILE = {
  progress: { heading: { zh: '## 子项进度', en: '## Item progress' } },
  evidence: { heading: { zh: '## 临时决策与证据', en: '## Interim decisions and evidence' } },
} as const satisfies Outline;

export const NOTE = {
  goal: { heading: { zh: '## 目标', en: '## Goal' } },
  context: {
    heading: { zh: '## 现场', en: '## Context' },
    hint: {
      zh: '现在是什么样；如果是问题，写下现象和复现步骤。',
      en: 'How things stand. For an issue: what you saw, and how to see it again.',
    },
  },
  boundaries: {
    heading: { zh: '## 边界', en: '## Boundaries' },
    hint: { zh: '哪些不做，哪些不能变。', en: 'What is left out, and what must not change.' },
  },
  evidence: {
    heading: { zh: '## 证据', en: '## Evidence' },
    hint: { zh: '运行了什么，结果如何。', en: 'What was run, and what it showed.' },
  },
  acceptance: {
    heading: { zh: '## 验收', en: '## Acceptance' },
    hint: { zh: '怎样算完成，每条一个复选框。', en: 'What must hold at the end, with a checkbox for each.' },
  },
  next: {
    heading: { zh: '## 下一步', en: '## Next action' },
    hint: { zh: '一句话，随进展更新。', en: 'One sentence, kept up to date.' },
  },
} as const satisfies Outline;
