// Requirements and architecture documents: both say what exists today.
import type { Wording } from '../../../workflows/common/template';
import type { Playbook } from '../playbook';

const REVIEW: Wording = {
  en: 'I review it, and that makes it current.',
  zh: '由我评审，通过后才算现行文档。',
};

const ANCHOR: Wording = {
  en: 'Anchor each claim about structure as file:line or file:symbol. Infer nothing from a name, and mark what you cannot anchor as TODO.',
  zh: '每个关于结构的论断都用“文件:行号”或“文件:符号”标出依据。不要凭名字推测，找不到依据的标上 TODO。',
};

const DECISIONS: Wording = {
  en: 'Take decisions and their reasons from me or from a decision note, and invent none. If the code contradicts a recorded decision, tell me instead of choosing a side.',
  zh: '决策及其理由只能来自我或已有的决定记录，不要自己编。代码与已有决定矛盾时告诉我，不要自行取舍。',
};

export const requirement: Playbook = {
  title: { en: 'Write a requirement', zh: '编写需求文档' },
  aim: {
    en: 'Say what one capability does for its users and why, so that someone who reads no code understands it.',
    zh: '讲清一项能力为用户做了什么、为什么需要，让不看代码的人也能读懂。',
  },
  start: {
    en: 'If `stablehand knowledge --type requirement` lists this capability, `stablehand update ID` tells what changed since its review. Else create it: `stablehand new requirement SLUG --summary "…"`.',
    zh: '如果 `stablehand knowledge --type requirement` 里已有这项能力，用 `stablehand update ID` 查看上次评审以来的变化；否则创建：`stablehand new requirement SLUG --summary "…"`。',
  },
  steps: [
    {
      en: 'Take one capability, as it is today. Plans belong in a roadmap or a feature. Read the other requirements, the features that built it and enough code to know what it does.',
      zh: '一次只写一项能力，只写现状；打算做的事属于路线图或 feature。先读其他需求文档、实现它的 feature，再看足够的代码，确认它实际做了什么。',
    },
    {
      en: 'Write 2 to 4 user stories, each a scene that can be pictured. Take them from me or from the documents, and ask rather than invent one.',
      zh: '写 2 到 4 条用户故事，每条都是能想象出来的具体场景。素材来自我或已有文档，缺了就问，不要编。',
    },
    {
      en: 'Use the words that you would say to a friend: a plain title, a one-sentence pitch, a short paragraph each for why and how. No module, interface or algorithm. Give at least one boundary.',
      zh: '像跟朋友介绍那样写：标题直白，pitch 一句话，“为什么”和“怎么解决”各一小段。不提模块、接口和算法。至少写一条边界。',
    },
    {
      en: 'In an update, change only what has a source, and tell me that source. Read the whole once more against these points, and say what you mended.',
      zh: '更新时只改有依据的内容，并告诉我依据是什么。写完对照以上几点通读一遍，说说你改掉了什么。',
    },
  ],
  result: {
    en: 'One document in ROOT/requirements/, with its `pitch`. If you change it, set `status: draft`, and leave `last_reviewed` alone. Change no other document and no code.',
    zh: 'ROOT/requirements/ 下的一份文档，填好 `pitch`。只要有改动就设为 `status: draft`，不要动 `last_reviewed`。不改其他文档和代码。',
  },
  gate: REVIEW,
  folder: 'requirements',
};

export const architectureNew: Playbook = {
  title: { en: 'Write an architecture document', zh: '编写架构文档' },
  aim: {
    en: 'Map one part of the system as it is, for someone who is about to change it.',
    zh: '如实描绘系统的一个部分，写给即将改动它的人看。',
  },
  start: {
    en: 'Agree on one part with me, and see in `stablehand knowledge --type architecture` that no document covers it. Create it with a slug that starts with its type, as in module-billing: `stablehand new architecture SLUG --summary "…"`. That links it from the index.',
    zh: '先和我确定写哪一部分，并用 `stablehand knowledge --type architecture` 确认还没有文档讲它。slug 以类型开头（如 module-billing），然后创建：`stablehand new architecture SLUG --summary "…"`，索引里的链接会自动加上。',
  },
  steps: [
    {
      en: 'Read the index and the neighbouring documents, then the code from its entry points. Use the names that they use.',
      zh: '先读索引和相邻的架构文档，再从入口开始读代码。沿用它们已有的叫法。',
    },
    ANCHOR,
    {
      en: 'Tell what a file listing cannot: why it is cut this way, who owns which data, and what a change must not break. Draw a diagram only for more than two parts.',
      zh: '写文件列表里看不出来的东西：为什么这样划分，数据归谁管，改动时不能破坏什么。超过两个部分才需要画图。',
    },
    DECISIONS,
  ],
  result: {
    en: 'One whole document in ROOT/architecture/, with its `scope` and `status: draft`. Name the requirements that it serves in `implements`. Change no code and no design.',
    zh: 'ROOT/architecture/ 下一份完整的文档，填好 `scope`，保持 `status: draft`。它承载的需求写进 `implements`。不改代码和设计。',
  },
  gate: REVIEW,
  folder: 'architecture',
};

export const architectureUpdate: Playbook = {
  title: { en: 'Update an architecture document', zh: '更新架构文档' },
  aim: {
    en: 'Make one architecture document true again after the code has changed.',
    zh: '代码变了之后，让一份架构文档重新与事实相符。',
  },
  start: {
    en: 'Pick one document from `stablehand knowledge --type architecture`. `stablehand update ID` lists the commits since its review.',
    zh: '从 `stablehand knowledge --type architecture` 里选定一份文档，用 `stablehand update ID` 查看上次评审以来的提交。',
  },
  steps: [
    {
      en: 'Read the document, then the code that changed since its review. Follow every anchor, and see that the claim still holds and not only the line.',
      zh: '先读文档，再读上次评审以来改过的代码。逐个检查锚点：不光位置要对，论断本身也要仍然成立。',
    },
    {
      en: 'Change only what the code or I give a reason for, and remove what is gone. Add nothing to make it look complete. If it is all still true, say so and leave it.',
      zh: '只改有代码依据或我提供了依据的内容，已经不存在的删掉。不要为了显得完整而添东西。如果全都仍然成立，告诉我即可，不必改。',
    },
    ANCHOR,
    DECISIONS,
  ],
  result: {
    en: 'That one document in ROOT/architecture/, with a line in its change log if the structure changed. If you change it, set `status: draft`, and leave `last_reviewed` alone. Change no other document and no code.',
    zh: 'ROOT/architecture/ 下的这一份文档；结构有变化就在变更日志里加一行。只要有改动就设为 `status: draft`，不要动 `last_reviewed`。不改其他文档和代码。',
  },
  gate: REVIEW,
  folder: 'architecture',
};

export const architectureCheck: Playbook = {
  title: { en: 'Check the architecture', zh: '架构检查' },
  aim: {
    en: 'Show where a design, the architecture documents and the code disagree, and mend nothing.',
    zh: '指出设计、架构文档和代码之间哪里对不上，只查不改。',
  },
  steps: [
    {
      en: 'Take one target, and ask me if it is unclear. A design against itself: `stablehand check-architecture design-internal ID`. A design against the code: `stablehand check-architecture design-vs-code ID`. The documents against each other: `stablehand check-architecture architecture-folder-internal`.',
      zh: '一次只查一个目标，不清楚就问我。设计是否自洽：`stablehand check-architecture design-internal ID`。设计与代码是否一致：`stablehand check-architecture design-vs-code ID`。架构文档之间是否一致：`stablehand check-architecture architecture-folder-internal`。',
    },
    {
      en: 'The command finds what can be computed. Read for the rest: a term with two meanings, a step that breaks a non-goal, a contract that differs, behaviour that nobody designed. Read code only for the second target.',
      zh: '能算出来的问题命令已经查了，剩下的靠你读：一词两义、步骤违反“明确不做”、契约前后不一、没人设计过的行为。只有第二个目标需要读代码。',
    },
    {
      en: 'Give each mismatch both of its places as file:line, its effect, and a remedy that says what to change where. Also say what you checked and found sound.',
      zh: '每处不一致都用“文件:行号”给出双方的位置，写明影响，以及具体改哪里、怎么改。查过且没问题的也说一声。',
    },
  ],
  result: {
    en: 'A report in your answer, the gravest first, that ends in pass, pass-with-risk or fail. Remedies are drafts: write no file.',
    zh: '直接在回答里给出报告，严重的在前，结论是 pass、pass-with-risk 或 fail 之一。修改建议只是草稿，不要写任何文件。',
  },
  gate: { en: 'I decide what is mended.', zh: '改不改、改哪些，由我决定。' },
  folder: 'architecture',
};
