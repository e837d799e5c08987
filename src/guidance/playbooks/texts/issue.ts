import type { Playbook } from '../playbook';
import { FIND_WORK } from './common';

export const issueReport: Playbook = {
  title: { en: 'Report an issue', zh: '记录问题' },
  aim: {
    en: 'Record a bug so that someone who never saw it can make it happen.',
    zh: '把一个 bug 记录下来，让没见过它的人也能复现。',
  },
  start: {
    en: 'Look in `stablehand status` for the same bug, and ask me before you add a second. Create it: `stablehand new issue SLUG --summary "…" --form folder`.',
    zh: '先用 `stablehand status` 看看是否已有同一个问题，有的话先问我。然后创建：`stablehand new issue SLUG --summary "…" --form folder`。',
  },
  steps: [
    {
      en: 'Make sure that something which should work is broken. If it never existed, tell me that it is a feature.',
      zh: '先确认这是本该正常的东西出了毛病。如果是从来没有过的能力，告诉我它应该走 feature。',
    },
    {
      en: 'Ask for what I have not said, one question at a time: what I saw, the steps and how often, what I expected, and the environment. Follow up on "sometimes" and "wrong". "Cannot reproduce" is an answer; invent no steps.',
      zh: '我没说到的，一次问一个：看到了什么、复现步骤和频率、期望的结果、运行环境。听到“有时候”“不太对”就追问。“无法复现”也是答案，不要编造步骤。',
    },
    {
      en: 'Keep to what was seen, with expected and actual apart. A guess at the cause, mine or yours, goes under the notes as a guess.',
      zh: '只写看到的现象，期望和实际分开写。对原因的猜测，不管是我的还是你的，都放进备注并注明是猜测。',
    },
    {
      en: 'Suggest a severity, with a reason. P0: a core function is down for everyone. P1: it is hurt, with a way round. P2: a lesser function, or few users. P3: cosmetic.',
      zh: '建议一个严重程度并说明理由。P0：核心功能对所有人不可用；P1：核心功能受损但能绕过；P2：次要功能或少数用户；P3：外观瑕疵。',
    },
    {
      en: 'Take a short look at the code. Recommend the fast track, which skips the analysis, only if you know the cause to file:line, one or two places change, and no other module is at risk.',
      zh: '简单看一下代码。只有原因已经定位到“文件:行号”、只需改一两处、也不会波及其他模块时，才建议走跳过分析的快速通道。',
    },
  ],
  result: {
    en: 'The report in ROOT/issues/, under the headings of its template, with `severity`, `tags` and `status: draft`. No analysis and no fix.',
    zh: 'ROOT/issues/ 下的问题报告，沿用模板的标题，填好 `severity` 和 `tags`，保持 `status: draft`。不做分析，也不修复。',
  },
  gate: { en: 'I confirm the report and choose the track.', zh: '报告由我确认，走哪条通道也由我选。' },
};

export const issueAnalysis: Playbook = {
  title: { en: 'Analyze an issue', zh: '分析问题根因' },
  aim: {
    en: 'Find the root cause of a bug in the code, and give me plans to choose from.',
    zh: '从代码里找出 bug 的根因，并给出几个修复方案供我选择。',
  },
  start: FIND_WORK,
  steps: [
    {
      en: 'Read the report, then follow its steps through the code from the entry point. Reproduce it if you can. Treat a cause that the report suspects as one lead among others.',
      zh: '先读报告，再从入口开始沿着复现步骤读代码，能复现就复现一次。报告里怀疑的原因只当作线索之一。',
    },
    {
      en: 'Set a good run beside the failing one, and name the file:line where they part. Ask why until you reach something that can be fixed. With several causes, rank them; say what is proven and what is inferred.',
      zh: '把正常路径和失败路径摆在一起，指出它们在哪个“文件:行号”分开。一直追问到能动手修的那一层。原因不止一个就分出主次，并说明哪些已证实、哪些是推断。',
    },
    {
      en: 'Name the other callers and the data that the same cause reaches. With that in view, say whether the severity still holds.',
      zh: '具体列出同一个根因还会影响哪些调用方和数据，再据此判断原来的严重程度是否合适。',
    },
    {
      en: 'Offer two or three plans that really differ, each with what changes, its merit and its risk. Recommend one, usually the smallest that removes the cause. A plan that needs a new capability is a feature: say so.',
      zh: '给出两三个确实不同的方案，各自写明改哪里、好处和风险。推荐其中一个，通常是能消除根因的最小改动。需要新增能力的方案属于 feature，要说明。',
    },
  ],
  result: {
    en: 'The analysis, with `status: draft`. If there is no file for it, `stablehand draft ID` starts it. Give each plan a heading such as "### Plan A: …". Set `root_cause_type` to logic, state-pollution, data-format, concurrency, config or missing-guard. Change no code.',
    zh: '一份分析，保持 `status: draft`。还没有文件就用 `stablehand draft ID` 创建。每个方案单独一个标题，如“### 方案 A：…”。`root_cause_type` 从 logic、state-pollution、data-format、concurrency、config、missing-guard 中选一个。不要改代码。',
  },
  gate: { en: 'I choose the plan.', zh: '用哪个方案，由我来选。' },
};

export const issueFix: Playbook = {
  title: { en: 'Fix an issue', zh: '修复问题' },
  aim: {
    en: 'Remove the cause of a bug with the smallest change, and prove that it is gone.',
    zh: '用最小的改动消除 bug 的根因，并证明它确实修好了。',
  },
  start: FIND_WORK,
  steps: [
    {
      en: "Follow the analysis's `chosen_plan`, which may not be the one that it recommends. Without an analysis, read the code and state the cause as file:line before you change anything.",
      zh: '按分析里的 `chosen_plan` 来修，它不一定是当初推荐的那个。没有分析的话，先读代码，用“文件:行号”说明根因，再动手。',
    },
    {
      en: 'See it fail first, in a test where that is possible. Then change only what the plan names: no tidying, and no new capability.',
      zh: '先亲眼看到它失败，能写成测试最好。然后只改方案里提到的地方：不顺手整理，也不加新能力。',
    },
    {
      en: "Run the report's steps again, then the tests of whatever else the cause reached.",
      zh: '把报告里的复现步骤再走一遍，然后运行同样受影响的那些功能的测试。',
    },
    {
      en: 'If it still fails, or the change spreads beyond the plan, do not pile on guesses. Take your attempt back, and tell me what it showed.',
      zh: '如果仍然失败，或者改动超出了方案，不要靠猜继续打补丁。撤回你的这次尝试，告诉我从中发现了什么。',
    },
  ],
  result: {
    en: 'The fix, and a fix note however small the fix is. If there is no file for it, `stablehand draft ID` starts it. List the files changed, what you ran with its result, and what is left open. Keep `status: draft`: without it, the issue counts as closed.',
    zh: '修复本身，外加一份修复记录，改动再小也要写。还没有文件就用 `stablehand draft ID` 创建。写明改了哪些文件、运行了什么、结果如何、还遗留什么。保持 `status: draft`，否则这个问题会被当成已关闭。',
  },
  gate: { en: 'I confirm that it is fixed.', zh: '是否修好，由我确认。' },
};
