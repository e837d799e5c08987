import type { DocumentKind } from './placement';

export interface Signs {
  /** In a folder's name, a file's name or a title, each with spaces between its words. */
  readonly words: RegExp;
  /** Each matches one section that is usual in this kind. */
  readonly sections: readonly RegExp[];
}

/** What tells each kind of document, in English and Chinese. */
export const SIGNS: Readonly<Record<DocumentKind, Signs>> = {
  decision: {
    words: /\b(?:adrs?|decisions?)\b|决策|选型/i,
    sections: [
      /^context|^背景|^上下文/i,
      /^decision|^决[定策]/i,
      /consequence|后果/i,
      /alternatives|considered options|替代方案|备选/i,
      /^status$|^状态$/i,
    ],
  },
  architecture: {
    words: /\b(?:architecture|arch|system (?:design|overview)|data model)\b|架构|系统设计|总体设计|概要设计/i,
    sections: [
      /component|module|模块|组件/i,
      /data flow|数据流/i,
      /layer|分层/i,
      /architecture|架构/i,
      /tech(?:nology)? stack|deployment|技术栈|部署/i,
    ],
  },
  requirement: {
    words: /\b(?:requirements?|prds?|user stories|vision)\b|愿景|需求|用户故事/i,
    sections: [
      /user stor|用户故事/i,
      /requirements|需求/i,
      /personas?|target users|目标用户/i,
      /scope|boundaries|边界|范围/i,
    ],
  },
  roadmap: {
    words: /\b(?:roadmaps?|milestones)\b|路线图|里程碑/i,
    sections: [
      /milestone|里程碑/i,
      /\bq[1-4]\b|季度/i,
      /^(?:phase|stage) \d|阶段/i,
      /^(?:next|later|short.term|long.term)$|近期|远期/i,
    ],
  },
  issue: {
    words: /\b(?:bugs?|issues)\b|缺陷|故障报告/i,
    sections: [/reproduc|复现/i, /expected|期望|预期/i, /actual|symptom|实际|现象/i, /environment|环境/i],
  },
  learning: {
    words:
      /\b(?:post ?mortems?|lessons?|learnings?|pitfalls?|gotchas?|retrospectives?|incidents?)\b|踩坑|复盘|教训|经验/i,
    sections: [
      /root cause|根因/i,
      /lesson|went wrong|教训/i,
      /timeline|时间线/i,
      /prevention|action items|预防|改进/i,
    ],
  },
  explore: {
    words: /\b(?:research|investigations?|spikes?|explorations?|explore)\b|调研|探索/i,
    sections: [
      /^questions?$|^问题/i,
      /finding|evidence|发现|证据/i,
      /conclusion|结论|速答/i,
      /comparison|对比/i,
    ],
  },
  trick: {
    words: /\b(?:tricks?|tips|recipes?|cookbook|how ?to)\b|技巧/i,
    sections: [/when to use|适用场景/i, /^how|做法/i, /^examples?$|示例/i],
  },
  design: {
    words: /\b(?:designs?|specs?|rfcs?|proposals?|features?)\b|设计|方案/i,
    sections: [
      /^goals?$|motivation|^目标/i,
      /non.goals|不做|非目标/i,
      /design|proposal|approach|方案|设计/i,
      /implementation|实现|推进/i,
      /acceptance|test plan|验收/i,
    ],
  },
};
