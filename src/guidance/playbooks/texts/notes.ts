// The four types of note. A note has no draft status, so its draft is shown before it is saved.
import type { Wording } from '../../../workflows/common/template';
import type { NoteType } from '../../../workflows/knowledge/types';
import type { Playbook } from '../playbook';

const LOOK_FIRST: Wording = {
  en: 'Look for an earlier note with `stablehand related WORDS`. If one covers this, ask me whether to update it, supersede it or add another.',
  zh: '先用 `stablehand related WORDS` 找找有没有类似的记录。如果有，问我是更新它、取代它，还是另写一份。',
};

function note(type: NoteType, field: string, own: Pick<Playbook, 'title' | 'aim' | 'steps'>): Playbook {
  const command = `\`stablehand capture ${type} SLUG --summary "…" --field ${field}\``;
  return {
    ...own,
    steps: [LOOK_FIRST, ...own.steps],
    result: {
      en: `One note in ROOT/compound/. A saved note counts at once, so show me the whole draft first. When I agree, create it with ${command}, with the value that fits, and fill in its sections. Add \`--update\` or \`--supersede\` with the earlier note, or \`--new\`, as I chose. Delete no note, and change no code.`,
      zh: `ROOT/compound/ 下的一份记录。记录一保存就生效，所以先把完整的草稿给我看。我同意后，用 ${command} 创建（取值按实际情况），再填好各节。按我的选择加上 \`--update\` 或 \`--supersede\` 并指明旧记录，或者加 \`--new\`。不要删除记录，也不要改代码。`,
    },
    gate: { en: 'I decide what is kept.', zh: '留不留，由我决定。' },
    folder: 'compound',
  };
}

export const trick = note('trick', 'type=technique', {
  title: { en: 'Record a trick', zh: '记录技巧' },
  aim: {
    en: 'Write down a way to do something that is known to work, so that it is done that way next time.',
    zh: '把一种验证过的做法记下来，下次照着做。',
  },
  steps: [
    {
      en: 'Settle when it helps, and its type: a pattern in the code, the use of a library, or a technique. Two questions at most.',
      zh: '弄清它什么时候用得上，以及属于哪一类：代码模式（pattern）、库的用法（library）还是操作技巧（technique）。最多问两个问题。',
    },
    {
      en: 'Find it in the code, even if I gave you none, and take the example from there as file:line. If the project has no example, say that. If the code differs from what I said, ask.',
      zh: '即使我没给代码，也要到项目里找出实际用法，示例从那里取，并注明“文件:行号”。项目里没有就写明；代码和我说的不一致就问我。',
    },
    {
      en: 'Record only what was seen to work. If neither of us knows why it works, write that. Leave an optional section out rather than pad it.',
      zh: '只记确实验证过的做法。我们都说不清原理，就如实写“原理不明”。可选的小节没内容就省掉，不要凑字数。',
    },
  ],
});

export const explore = note('explore', 'type=question', {
  title: { en: 'Explore the code', zh: '探索代码' },
  aim: {
    en: 'Answer a question about the code with evidence, so that nobody has to dig for it twice.',
    zh: '用证据回答一个关于代码的问题，免得以后再查一遍。',
  },
  steps: [
    {
      en: 'Narrow it to one question and one part of the code, in two questions at most. Its type is a question, a module-overview, or a spike that compares directions.',
      zh: '最多问两句，把范围收到一个问题、一块代码上。类型可以是具体问题（question）、模块概览（module-overview）或方向比较（spike）。',
    },
    {
      en: 'Read the code itself. Keep 3 to 8 places as file:line, each with the conclusion that it carries. Stop when a doubter would be convinced.',
      zh: '实际去读代码。留下 3 到 8 处证据，写成“文件:行号”，并说明各自支撑哪个结论。足以说服怀疑的人就停。',
    },
    {
      en: 'Put the answer before the evidence, with a Mermaid diagram if several modules take part. Where the evidence is thin, lower `confidence` and list what is open. Say what is, and decide nothing.',
      zh: '结论写在证据前面；涉及多个模块就配一张 Mermaid 图。证据不足时调低 `confidence`，并列出未决问题。只说现状，不替我做决定。',
    },
  ],
});

export const learning = note('learning', 'track=pitfall', {
  title: { en: 'Record a learning', zh: '记录经验' },
  aim: {
    en: 'Keep what a piece of work taught us, for the next person who comes that way.',
    zh: '把一次工作中得到的教训留给后来的人。',
  },
  steps: [
    {
      en: 'Read the work that it came from: its documents, and the change as file:line. Take one lesson for a note. Its track is pitfall for what went wrong, and knowledge for what turned out well.',
      zh: '读它的来源：那项工作的文档和改动，引用写成“文件:行号”。一份记录只讲一件事。踩过的坑归 pitfall，好的做法归 knowledge。',
    },
    {
      en: 'Tell what was seen, in the words that someone would search for, such as the error message. Include what was tried in vain. Ask me for what the files do not show, and invent no cause.',
      zh: '用别人会拿来搜索的字眼描述现象，比如报错原文。试过但没用的办法也写上。文件里看不出来的就问我，不要编造原因。',
    },
    {
      en: 'End with what to do next time, and the sign by which to notice it sooner.',
      zh: '最后写下次该怎么做，以及看到什么迹象就该警觉。',
    },
  ],
});

export const decision = note('decision', 'category=convention', {
  title: { en: 'Record a decision', zh: '记录决定' },
  aim: {
    en: 'Write down a choice or a rule that holds from now on, with the reasons that led to it.',
    zh: '把今后都要遵守的选择或规则记下来，连同当初的理由。',
  },
  steps: [
    {
      en: 'Make sure that I have decided. If I have not, lay out two or three options and stop. Its category is tech-stack, architecture, constraint or convention.',
      zh: '先确认我已经拍板。还没有的话，列出两三个选项就停下。类别是技术选型（tech-stack）、架构（architecture）、约束（constraint）或规约（convention）。',
    },
    {
      en: 'State it so that a reviewer can tell whether some code keeps to it. Take the reasons and the rejected options from me; if none were weighed, write that.',
      zh: '写得让评审的人能判断一段代码是否遵守了它。理由和被否决的方案以我说的为准；没比较过别的方案就如实写。',
    },
    {
      en: 'Read the code that it governs, and list what breaks the rule today as file:line. Name its costs among the consequences.',
      zh: '读受它约束的代码，用“文件:行号”列出目前不符合的地方。后果一节也要写上它的代价。',
    },
  ],
});
