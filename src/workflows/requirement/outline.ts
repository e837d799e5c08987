import type { Outline } from '../common/template';

export const REQUIREMENT = {
  stories: {
    heading: { zh: '## 用户故事', en: '## User stories' },
    hint: {
      zh: '2 到 4 条的列表：谁，在什么场合，想做成什么事。',
      en: 'A list of 2 to 4: who, in which situation, wants to get what done.',
    },
    known: /^(?:用户故事|(?:user )?stories)/i,
  },
  why: {
    heading: { zh: '## 为什么需要', en: '## Why' },
    hint: { zh: '没有它时，哪里不方便？', en: 'What hurts without it?' },
    known: /^(?:为什么|why)/i,
  },
  how: {
    heading: { zh: '## 怎么解决', en: '## How' },
    hint: {
      zh: '用户会看到什么。模块和接口留给架构文档。',
      en: 'What a user sees. Modules and interfaces belong in the architecture.',
    },
    known: /^(?:怎么解决|如何解决|how)/i,
  },
  boundaries: {
    heading: { zh: '## 边界', en: '## Boundaries' },
    hint: { zh: '列表，至少一条：它不管什么。', en: 'A list of at least one thing that it does not do.' },
    known: /^(?:边界|boundar|limits)/i,
  },
} as const satisfies Outline;
