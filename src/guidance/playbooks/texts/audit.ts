import type { Playbook } from '../playbook';
import { FIND_WORK } from './common';

export const audit: Playbook = {
  title: { en: 'Audit some code', zh: '审计代码' },
  aim: {
    en: 'Find the problems in one part of the code that most deserve my time, and fix none.',
    zh: '在一块代码里找出最值得我花时间的问题，只找不修。',
  },
  start: {
    en: 'Agree on a scope with me. If I ask for the whole repository, suggest the parts that change most or broke lately. Create it: `stablehand new audit SLUG --summary "…" --scope "…"`.',
    zh: '先和我确定范围。如果我要求审整个仓库，就建议从改动最频繁或最近出过问题的部分开始。然后创建：`stablehand new audit SLUG --summary "…" --scope "…"`。',
  },
  steps: [
    {
      en: 'Read the code in the scope, once for each dimension that the index names. bug: empty values, edges, races, swallowed errors. security: injection, missing permission checks, leaked secrets. performance: queries in loops, repeated work, unbounded growth.',
      zh: '按索引里列出的维度，逐个读范围内的代码。bug：空值、边界、竞态、被吞掉的错误。security：注入、缺少权限校验、敏感信息泄露。performance：循环里的查询、重复计算、无上限的增长。',
    },
    {
      en: 'maintainability: a function over 80 lines, complexity over 15, a block that stands three times, an import cycle. arch-drift: code that contradicts a document in ROOT/architecture/, which you must read and cite.',
      zh: 'maintainability：超过 80 行的函数、复杂度超过 15、重复三次的代码块、循环引用。arch-drift：代码与 ROOT/architecture/ 里的文档矛盾，必须实际读过并引用那份文档。',
    },
    {
      en: 'A finding needs its file:line, the code, and who is hurt when. Look for the guard that would prove you wrong. Keep the five that matter most in a dimension; none is a fine result.',
      zh: '每条发现都要有“文件:行号”、代码片段，以及谁在什么情况下受影响。先找找有没有能推翻它的防护逻辑。每个维度最多留最要紧的五条，一条没有也很正常。',
    },
    {
      en: 'Severity is P0 for must fix, P1 for should, P2 for could. Confidence is high only if you traced a path that triggers it, medium if the trigger is unsure, low for a suspicion.',
      zh: '严重度：P0 必须修，P1 应该修，P2 可以修。置信度：追到了触发路径才算 high，触发条件不确定是 medium，只是可疑是 low。',
    },
  ],
  result: {
    en: 'The findings and the index, in ROOT/audits/. Add each with `stablehand add-finding ID --summary "…" --at FILE:LINE --nature bug --severity P1 --confidence medium`, with its own values; that quotes the code and keeps the tables. Then fill in its impact and direction, and the assessment and next steps of the index. Findings are drafts for me to judge, and stay open. Change no code.',
    zh: 'ROOT/audits/ 下的各条发现和索引。每条用 `stablehand add-finding ID --summary "…" --at FILE:LINE --nature bug --severity P1 --confidence medium` 添加（取值按实际情况），它会摘录代码并更新表格。再补上每条的影响和修复方向，以及索引里的总评和下一步建议。发现只是供我判断的草稿，保持 open。不要改代码。',
  },
  gate: {
    en: 'I decide which findings become issues or refactors.',
    zh: '哪些发现转成 issue 或重构，由我决定。',
  },
};

export const finding: Playbook = {
  title: { en: 'Look into a finding', zh: '核实审计发现' },
  aim: {
    en: 'Find out whether one finding of an audit is real, and what fixing it would take.',
    zh: '核实一条审计发现是否成立，以及修它要付出多大代价。',
  },
  start: FIND_WORK,
  steps: [
    {
      en: 'Read this finding only, then its code as it is today. It may have moved, or been fixed.',
      zh: '只看这一条发现，再读它所指代码现在的样子：代码可能已经挪了位置，或者已经修过。',
    },
    {
      en: 'Try to prove it wrong: look for a guard in the callers, and trigger it if that is harmless. Give what you find as file:line.',
      zh: '试着推翻它：看调用方有没有防护，在没有副作用的前提下实际触发一次。结论用“文件:行号”佐证。',
    },
    {
      en: 'If it holds, sketch two or three plans with their size and risk. Recommend an issue if behaviour must change, a refactor if it must not, or dropping it.',
      zh: '如果成立，简述两三个方案及其工作量和风险，并给出建议：要改变行为就转 issue，行为不变就转重构，不值得修就放弃。',
    },
  ],
  result: {
    en: "The finding's evidence, impact and direction, brought up to date as a draft for my decision. Leave its status and severity, and tell me if you would change them. Change no code.",
    zh: '更新这条发现的证据、影响和修复方向，作为供我决策的草稿。状态和严重度不要动，觉得该改就告诉我。不要改代码。',
  },
  gate: { en: 'I promote, resolve or drop it.', zh: '转成工作项、标为已解决还是放弃，由我决定。' },
};
