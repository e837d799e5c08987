// Single words that lean towards the rarer workflows. They outweigh a guess from the sentence's build, and no more.
import type { WorkflowName } from '../names';
import { phrases, type Signal } from '../phrases';
import { STATEMENT } from './moods';

const LEANINGS: readonly (readonly [WorkflowName, string])[] = [
  [
    'brainstorm',
    `
      maybe|perhaps|might|possibly|ideas?|unsure|wonder(ing)?|vague(ly)?|rough(ly)?|somehow|kind of|sort of
      undecided|thoughts|imagine|half-formed
      也许|或许|想法|思路|灵感|啥的|不太?确定|说不好|纠结|犹豫|靠不靠谱|方向|感觉.{0,8}(可以|应该)
    `,
  ],
  [
    'roadmap',
    `
      ^(plan|schedule|scope|stage|order)(?= (the|our|out|this))|phases?|quarters?|q[1-4]|v[2-9]|initiative
      long[ -]term|end[ -]to[ -]end|sub-?features|backlog
      计划|先后顺序|优先级|阶段|迭代|季度|半年|子需求|重做|子功能|[一二三]期|整套|体系
    `,
  ],
  [
    'refactor',
    `
      cleaner|simpler|neater|structure|duplicat(e|ion)|abstraction|legacy|coupling|cohesion|rework
      (this|the|that) (code|class|function|method)|^(migrate|convert|port)
      消除|抽(一?个|到|成)|结构|干净|优雅|简洁|冗余|整洁|历史包袱|老代码|遗留|下沉|收口|^(整理|迁移)
      (这些?|这[个段块])(类|函数|方法|代码)
    `,
  ],
  [
    'audit',
    `
      ^(check|examine|evaluate|analy[sz]e|verify|look (at|through|for))|thorough(ly)?|vulnerabilit(y|ies)
      risks?|risky|robust(ness)?|owasp|smells
      检查|评审|评估|风险|漏洞|健壮|安全性|把关|盘一?[下盘点]
      review
    `,
  ],
  [
    'requirement',
    `
      business (need|goal|value|case)|user needs?|acceptance criteria|use cases?|personas?|vision
      需求|用户价值|业务(目标|诉求)|使用场景
    `,
  ],
  [
    'decision',
    `
      agreed?|standards?|polic(y|ies)|guidelines?|consensus|officially|by default we|prefer|stick (to|with)
      trade-?offs?
      共识|原则|标准|采用|取舍|权衡|就用|不再
    `,
  ],
  [
    'learning',
    `
      mistakes?|regret|realis?z?ed|hindsight|incident|outage|next time|painful
      事故|犯的?错|失误|反思|后悔|才知道|没想到
    `,
  ],
  [
    'trick',
    `
      patterns?|approach|usage|reus(e|able)|workaround|shortcut for|like (this|so)
      用法|写法|复用|范例|样板|小办法
    `,
  ],
  [
    'guide',
    `
      docs|documentation|step[ -]by[ -]step|newcomers?|beginners?
      文档|文章(?=讲|介绍|说明)|图文|新手|新人
    `,
  ],
  [
    'continue',
    `
      inbox|to-?do list|in progress|outstanding|remaining|left off|^status$
      进展|进度(?!条)|待办|剩下|未完成|没做完
    `,
  ],
];

export const TOPICS: readonly Signal[] = LEANINGS.flatMap(([workflow, words]) => [
  { for: [workflow], weight: 2.9, phrases: phrases(words), unless: STATEMENT },
  // A statement may only mention the word on its way to a complaint, so there it is enough to ask.
  { for: [workflow], weight: 2, phrases: phrases(words), with: STATEMENT },
]);
