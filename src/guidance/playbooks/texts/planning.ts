// Work that is larger than one feature.
import type { Playbook } from '../playbook';

export const roadmap: Playbook = {
  title: { en: 'Plan a roadmap', zh: '规划路线图' },
  aim: {
    en: 'Split a goal that is too large for one feature into features that can each be designed and accepted.',
    zh: '把一个 feature 装不下的大目标，拆成若干个能分别设计、分别验收的 feature。',
  },
  start: {
    en: 'If `stablehand status` shows a roadmap for this goal, change that one. Else create it: `stablehand new roadmap SLUG --summary "…"`.',
    zh: '如果 `stablehand status` 里已有这个目标的路线图，就在原来的基础上改；否则创建：`stablehand new roadmap SLUG --summary "…"`。',
  },
  steps: [
    {
      en: 'Ask me for the goal and what is left out. Read the requirements, the architecture and the code that it builds on, and cite what exists as file:line. If one feature would hold it, say so and stop.',
      zh: '问清目标和不做的范围。读相关的需求、架构和代码，已有的东西用“文件:行号”注明。如果一个 feature 就够，告诉我并停下。',
    },
    {
      en: 'Cut it into modules before you cut it into features. Write the contracts between them as signatures, data and errors, since every later design must keep to them. If it can be cut in two or three ways, show me those.',
      zh: '先分模块，再分 feature。模块之间的契约要具体到签名、数据和错误，后面每份设计都得遵守。如果有两三种拆法，都摆出来给我看。',
    },
    {
      en: 'Make each item something that can be seen to work when it is done. Add a dependency only where one item needs what another makes, and allow no cycle. The order beyond that is my choice: suggest, and say why.',
      zh: '每个子项做完都要有看得见的效果。只有确实要用到另一项的产出时才写依赖，不能成环。除此之外的先后由我定，你可以给建议和理由。',
    },
    {
      en: 'Mark exactly one item, the thinnest path that works end to end, as the minimal loop.',
      zh: '把最先能端到端跑通的那一项标为最小闭环，只标一项。',
    },
  ],
  result: {
    en: 'The roadmap and its items file, in ROOT/roadmap/. Fill in the sections, and add each item with `stablehand roadmap add ID ITEM --description "…"`, which writes both files; it also takes `--depends-on` and `--minimal-loop`. It is a draft until I have read it: new items stay planned. Create no feature, and change no requirement or architecture document.',
    zh: 'ROOT/roadmap/ 下的路线图和子项文件。填好各节，再用 `stablehand roadmap add ID ITEM --description "…"` 逐个添加子项，它会同时写两个文件，还可以带 `--depends-on` 和 `--minimal-loop`。我看过之前它只是草稿，新子项都保持 planned。不要创建 feature，也不要改需求和架构文档。',
  },
  gate: { en: 'I review the roadmap and start its first item.', zh: '路线图由我评审，第一项也由我来启动。' },
};

export const epic: Playbook = {
  title: { en: 'Draft an epic', zh: '起草 epic' },
  aim: {
    en: 'Write down a long piece of work so exactly that I can approve it once and let it run.',
    zh: '把一项长期工作写得足够明确，让我批准一次之后就能持续推进。',
  },
  steps: [
    {
      en: 'Read the code and the lessons that bear on the goal, and cite what exists as file:line. Ask me about each choice that would change the scope.',
      zh: '读与目标有关的代码和经验记录，已有的东西用“文件:行号”注明。凡是会影响范围的选择都先问我。',
    },
    {
      en: 'Write non-goals and acceptance criteria that can be checked. Name the parts ITEM-1, ITEM-2 and so on, each with what it delivers, what it depends on and how it is verified.',
      zh: '非目标和验收标准都要能核对。子项依次命名为 ITEM-1、ITEM-2……，各自写明交付什么、依赖什么、怎么验证。',
    },
    {
      en: 'Keep progress out of it: any change after my approval needs my approval again.',
      zh: '不要把进度写进 epic：批准之后的任何改动都要我重新批准。',
    },
  ],
  result: {
    en: 'One file in ROOT/epics/, named by its slug, with a section each for the goal, the scope, the non-goals, the acceptance criteria and the items. It is a draft: its frontmatter says `status: proposed`. No code yet.',
    zh: 'ROOT/epics/ 下以 slug 命名的一个文件，分为目标、范围、非目标、验收标准和子项五节。它是草稿，frontmatter 里写 `status: proposed`。先不要写代码。',
  },
  gate: { en: 'I approve the epic.', zh: 'epic 由我批准。' },
};
