// From an idea to a design that can be approved.
import type { Playbook } from '../playbook';

export const brainstorm: Playbook = {
  title: { en: 'Brainstorm', zh: '头脑风暴' },
  aim: {
    en: 'Help me find out what a vague idea really is, and whether it is worth building.',
    zh: '帮我把一个模糊的想法聊清楚：它到底是什么，值不值得做。',
  },
  steps: [
    {
      en: 'Look at the code and documents near the idea first, so that you ask nothing that they answer. `stablehand related WORDS` lists earlier decisions and designs.',
      zh: '先看看与这个想法相关的代码和文档，能查到的就不要问我。`stablehand related WORDS` 会列出以往的决定和设计。',
    },
    {
      en: 'Ask one question at a time. Start from the problem, even if I came with a solution: who has it, when, and what they do about it today.',
      zh: '一次只问一个问题。即使我一上来就给了方案，也先问问题本身：谁会遇到，什么时候遇到，现在怎么应付。',
    },
    {
      en: 'Offer two or three directions that really differ, one of them much smaller than mine. Give the cost of each, and say which you would take. Disagree when you have a reason.',
      zh: '给出两三个确实不同的方向，其中一个要比我的想法小得多。说明各自的代价和你的倾向；有理由反对就直说。',
    },
    {
      en: 'Stop asking once we can name the user, the behaviour, the sign of success and what is left out. Then size it: one feature, a roadmap of several, or nothing.',
      zh: '能说清给谁用、做什么、怎样算成功、不做什么，就不必再问。然后判断规模：一个 feature、一份包含多个 feature 的路线图，还是干脆不做。',
    },
  ],
  result: {
    en: 'Notes that tell my decisions from your suggestions, with `status: draft`. No design and no code.',
    zh: '一份讨论记录，分清哪些是我定的、哪些是你的建议，保持 `status: draft`。不写设计，也不写代码。',
  },
  sketch: {
    path: 'ROOT/brainstorms/SLUG/brainstorm.md',
    fields: { doc_type: 'brainstorm', slug: 'SLUG', status: 'draft', summary: '…' },
    outline: {
      problem: { heading: { en: '## Problem', zh: '## 要解决的问题' } },
      directions: { heading: { en: '## Directions', zh: '## 讨论过的方向' } },
      settled: { heading: { en: '## Settled', zh: '## 已经定下的' } },
      open: { heading: { en: '## Still open', zh: '## 还没想清楚的' } },
    },
  },
  gate: { en: 'I decide whether the idea goes on.', zh: '这个想法要不要继续，由我决定。' },
};

export const design: Playbook = {
  title: { en: 'Design a feature', zh: '设计 feature' },
  aim: {
    en: 'Settle what would be costly to get wrong, in a design that I can judge in five minutes.',
    zh: '把做错了代价大的地方先定下来，写成一份我五分钟就能做出判断的设计。',
  },
  start: {
    en: 'Unless `stablehand status` shows this feature already, create it: `stablehand new feature SLUG --summary "…" --design`.',
    zh: '如果 `stablehand status` 里还没有这个 feature，先创建：`stablehand new feature SLUG --summary "…" --design`。',
  },
  steps: [
    {
      en: 'You need the user, the behaviour, the sign of success and what is left out. Ask me for whatever the documents do not say.',
      zh: '先弄清四件事：给谁用、做什么、怎样算成功、不做什么。文档里没写的就问我。',
    },
    {
      en: 'Read the code that this touches, its architecture documents and its requirement before you write. Cite code as file:line. Search for each new term, and for a module that does the job under another name.',
      zh: '动笔前先读相关代码、架构文档和需求文档，引用代码写成“文件:行号”。每个新名词都搜一遍，也找找有没有换了名字做同一件事的模块。',
    },
    {
      en: 'Decide which module owns this, and say why. New logic goes into a new file unless there is a reason. If a file is too crowded to take it, make the first step a move that changes no behaviour; a deeper fault is separate work.',
      zh: '想清楚它该归哪个模块，并写出理由。没有特别的原因，新逻辑就放进新文件。要改的文件已经太臃肿，就把“只搬动、不改行为”列为第一步；更深的结构问题另行立项。',
    },
    {
      en: 'Mark each thing that I did not say as an assumption. Where there is a real choice, give two or three plans and your pick. If something simpler would do, say so.',
      zh: '凡不是我说过的，都标明是假设。确实有取舍的地方，给出两三个方案和你的倾向。有更简单的做法就提出来。',
    },
    {
      en: 'Cover the data, the main flow, and what tests would not catch: failure, ordering, repeated calls. Show each interface by an input and its output. Leave helpers and loops to the implementation.',
      zh: '写清数据、主流程，以及测试不容易发现的问题：失败处理、先后顺序、重复调用。每个接口都给一组输入和输出。辅助函数之类的细节留到实现时再定。',
    },
    {
      en: 'Make every goal and non-goal something that can be checked. List the mount points so exactly that removing them removes the feature. Order the steps so that one thin path works end to end early.',
      zh: '每条目标和“不做”都要能核对。挂载点要具体到照着删就能把功能拆干净。安排步骤时，尽早打通一条最小的完整链路。',
    },
  ],
  result: {
    en: 'The whole design at once, with `status: draft`. If there is no design file, `stablehand draft ID` starts it; if there is one, fill its gaps. Keep its headings. Write 4 to 8 numbered steps, each with a line "Exit signal: …", and write non-goals, mount points and scenarios as lists: the checklist is made from these. Fill in `tags`, and name the `requirement` or say that it adds no capability. No checklist and no code yet.',
    zh: '一次交出完整的设计，保持 `status: draft`。还没有设计文件就用 `stablehand draft ID` 创建，已经有了就补齐缺的部分。保留原有标题。写 4 到 8 个编号步骤，每步带一行“退出信号：…”；明确不做、挂载点和验收场景都写成列表，清单会据此生成。填好 `tags`，并填写 `requirement`，或注明“不新增能力”。先不要写清单和代码。',
  },
  gate: { en: 'I review the design and approve it.', zh: '设计由我评审和批准。' },
};

export const fastForward: Playbook = {
  title: { en: 'Fast-forward a small feature', zh: '小 feature 快速通道' },
  aim: {
    en: 'Get a small, clear feature ready to build, with a design of one page.',
    zh: '用一页纸的设计，让一个小而明确的 feature 尽快可以动手。',
  },
  start: {
    en: 'Create it: `stablehand new feature SLUG --summary "…" --design`.',
    zh: '先创建：`stablehand new feature SLUG --summary "…" --design`。',
  },
  steps: [
    {
      en: 'Read the code that will change, and note each place as file:line.',
      zh: '先读要改的代码，把每一处记成“文件:行号”。',
    },
    {
      en: 'Check that it is small: one module, no new concept, no change to stored data or a public contract, four steps at most. Otherwise tell me that it needs a full design, and stop.',
      zh: '确认它真的够小：只涉及一个模块，没有新概念，不改存储的数据或对外契约，最多四步。否则告诉我需要完整的设计，然后停下。',
    },
    {
      en: 'Give one plan, with your assumptions. Write each criterion as an action and a result that can be seen, and add one for what must not change.',
      zh: '只给一个方案，并写明假设。每条验收标准都写成“做什么操作、看到什么结果”，再加一条说明什么不能变。',
    },
  ],
  result: {
    en: 'The design, with `status: draft` and its `tags` filled in. Replace its sections with the four below. Criteria are a list; steps are numbered, each with a line "Exit signal: …". No code yet.',
    zh: '一份设计，保持 `status: draft`，填好 `tags`。把正文换成下面四节。验收标准写成列表；步骤要编号，每步带一行“退出信号：…”。先不要写代码。',
  },
  sketch: {
    path: 'ROOT/features/DATE-SLUG/SLUG-design.md',
    outline: {
      summary: { heading: { en: '## Summary', zh: '## 需求摘要' } },
      plan: { heading: { en: '## Plan', zh: '## 设计方案' } },
      criteria: { heading: { en: '## Acceptance criteria', zh: '## 验收标准' } },
      steps: { heading: { en: '## Steps', zh: '## 推进步骤' } },
    },
  },
  gate: { en: 'I approve the page, and then it is built.', zh: '我批准之后再动手实现。' },
};
