// From an approved design to a feature that can be accepted.
import type { Playbook } from '../playbook';
import { FIND_WORK } from './common';

export const implement: Playbook = {
  title: { en: 'Implement a feature', zh: '实现 feature' },
  aim: {
    en: 'Build what the approved design says, one step of its checklist at a time.',
    zh: '按已批准的设计实现，照着清单一步一步来。',
  },
  start: FIND_WORK,
  steps: [
    {
      en: 'Read the whole design, then the code that it names. Look at the working tree too: an earlier run may have left a step half done.',
      zh: '先通读设计，再读它提到的代码。也看一眼工作区，上一次可能有步骤只做了一半。',
    },
    {
      en: "Take the open steps in order. Write the least code that meets each, with its tests, in the design's terms and the project's style.",
      zh: '按顺序做未完成的步骤。每一步只写够用的代码和相应的测试，名词跟设计一致，风格跟项目一致。',
    },
    {
      en: 'Run what the exit signal asks for. Only when it holds, mark the step at once: `stablehand step ID N done`. One that you could not prove stays pending.',
      zh: '按退出信号实际验证，通过了就马上标记：`stablehand step ID N done`。没能验证的步骤保持未完成。',
    },
    {
      en: 'Keep to the non-goals and the listed mount points. Do not tidy nearby code or fix other bugs on the way.',
      zh: '守住“明确不做”和挂载点清单。不要顺手整理周边代码，也不要顺手修别的 bug。',
    },
    {
      en: 'If the design is wrong or silent on something that matters, or you need a special case that it does not know, stop. Show me the place as file:line, with two or three ways on.',
      zh: '如果设计有错、漏了要紧的事，或者你不得不加一个设计里没有的特殊分支，就停下来，用“文件:行号”指给我看，并给出两三种走法。',
    },
  ],
  result: {
    en: 'The code, its tests, and the status of the steps in the checklist. Leave the design and the checks as they are: a changed design needs my approval again. Tell me which files changed and what you ran.',
    zh: '代码、测试，以及清单里各步骤的状态。不要改设计和核对项：设计一改就要我重新批准。告诉我改了哪些文件、运行了什么。',
  },
  gate: { en: 'Verifying the checks is a stage of its own.', zh: '核对验收项是下一个阶段的事。' },
};

export const accept: Playbook = {
  title: { en: 'Verify a feature for acceptance', zh: '验收 feature' },
  aim: {
    en: 'Find out whether what was built is what the design promised, and show me the evidence.',
    zh: '核实做出来的东西是否就是设计承诺的，并把证据拿给我看。',
  },
  start: FIND_WORK,
  steps: [
    {
      en: 'Read the design and the changed code afresh. A step marked done is a claim, not evidence.',
      zh: '重新读一遍设计和改动的代码。步骤标成完成只是一种说法，不算证据。',
    },
    {
      en: 'Try each open check. Run a scenario or a test; compare a contract with the code; search for what a non-goal forbids; for mount points, also search for ones that the design does not list.',
      zh: '逐条核对未通过的项：场景和测试要实际运行；接口契约要对照代码；“不做”的事要搜索确认确实没做；挂载点还要反过来查有没有清单之外的。',
    },
    {
      en: 'Record each result: `stablehand check ID N passed`, or `stablehand check ID N failed --remark "…"`. What you cannot try, such as how a page looks, stays pending: tell me how to try it.',
      zh: '记下每条结果：`stablehand check ID N passed`，或 `stablehand check ID N failed --remark "…"`。你没法验证的（比如页面效果）保持待核对，并告诉我怎么验证。',
    },
    {
      en: 'Where the code falls short of the design, mend the code and try again. Never reword a check or the design so that it passes.',
      zh: '代码没达到设计的要求，就改代码再核对。不要为了通过而改写核对项或设计。',
    },
    {
      en: 'Say which requirement and architecture documents no longer match. Changing them, and the roadmap, comes after acceptance.',
      zh: '指出哪些需求文档和架构文档已经与现状不符。这些文档和路线图等验收之后再改。',
    },
  ],
  result: {
    en: 'The status of the checks, and an acceptance report with the evidence for each, as file:line or a command and its output. The report must have `status: draft`: without it, the feature counts as accepted. If there is a report already, add to it.',
    zh: '各核对项的状态，以及一份验收报告，逐条写明证据：“文件:行号”，或命令及其输出。报告必须带 `status: draft`，否则这个 feature 会被当成已验收。已有报告就在原文上补充。',
  },
  sketch: {
    path: 'ROOT/features/DATE-SLUG/SLUG-acceptance.md',
    fields: { doc_type: 'feature-acceptance', feature: 'DATE-SLUG', status: 'draft' },
    outline: {
      contracts: { heading: { en: '## Contracts', zh: '## 接口契约核对' } },
      behaviour: { heading: { en: '## Behaviour and decisions', zh: '## 行为与决策核对' } },
      scenarios: { heading: { en: '## Scenarios', zh: '## 验收场景核对' } },
      documents: { heading: { en: '## Documents to update', zh: '## 待更新的文档' } },
      leftOpen: { heading: { en: '## Left open', zh: '## 遗留' } },
    },
  },
  gate: { en: 'I accept the feature.', zh: '是否验收通过，由我决定。' },
};
