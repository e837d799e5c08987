import type { Wording } from '../../../workflows/common/template';

export const FIND_WORK: Wording = {
  en: 'Find the work that I mean with `stablehand status`, and its files with `stablehand show ID`. If it waits for me, or is at another stage, say so and stop.',
  zh: '用 `stablehand status` 找到我说的那项工作，再用 `stablehand show ID` 查看它的文件。如果它正在等我处理，或者不在这个阶段，告诉我并停下。',
};

export const FRAME = {
  steps: { en: 'How to work', zh: '怎么做' },
  result: { en: 'What to leave behind', zh: '产出' },
  ending: { en: 'Where to stop', zh: '到哪里为止' },
  sketch: { en: 'A new file takes this form:', zh: '新建文件时用这个格式：' },
  sketchAt: { en: 'The form of {0}:', zh: '{0} 的格式：' },
  language: {
    en: 'Write documents in English. Field names and status words stay as they are.',
    zh: '文档用简体中文写，字段名、状态值和模板里已有的标题保持原样。',
  },
  conduct: {
    en: 'Say what you assume. Stay in scope: tell me what else you notice, and leave it alone.',
    zh: '做了什么假设就明说。不要超出范围：顺带发现的问题告诉我即可，不要动手。',
  },
  doctor: {
    en: 'Last, run `stablehand doctor` and mend what it reports in the files that you wrote. If the command is missing, edit the files directly, in the form of their neighbours, and tell me that they are unchecked.',
    zh: '最后运行 `stablehand doctor`，把它在你写的文件里发现的问题改掉。如果没有这个命令，就参照同类文档直接编辑文件，并告诉我还没有检查过。',
  },
  stop: {
    en: 'Then sum up in a few lines and stop. I pass the gates myself: never run `stablehand advance`, never turn a draft into an approved or finished document, and do not commit.',
    zh: '然后用几句话汇报，就此停下。门禁由我放行：不要运行 `stablehand advance`，不要把草稿改成已批准或已完成，也不要提交代码。',
  },
  noRoot: {
    en: 'This project has no ROOT/ folder yet. Ask me to run `stablehand init` before you write anything.',
    zh: '这个项目还没有 ROOT/ 目录。写任何文件之前，先请我运行 `stablehand init`。',
  },
  flags: {
    en: 'Add {0} to each command that creates a document.',
    zh: '凡是创建文档的命令，都加上 {0}。',
  },
  skill: {
    en: 'Use the installed skill {0}, for this stage only. If it is not among your skills, read {1} and follow that. Where it would approve something or go on to another stage, this prompt holds.',
    zh: '使用已安装的技能 {0}，只做当前这个阶段。如果你的技能列表里没有它，就阅读 {1} 并照做。凡是它要求自行批准或进入下一阶段的地方，以这份提示词为准。',
  },
  override: {
    en: 'This project has its own way for this stage. Read {0} and follow it.',
    zh: '本项目对这个阶段有自己的做法，请阅读 {0} 并照做。',
  },
  mayOverride: {
    en: 'Read ROOT/attention.md first, if it exists. If {0} exists, follow it in place of the numbered list.',
    zh: '如果有 ROOT/attention.md，先读它。如果有 {0}，就用它代替下面的编号列表。',
  },
  skillUse: {
    en: 'Use it for this stage of the CodeStable method, in a project with a ROOT/ folder.',
    zh: '适用于带有 ROOT/ 目录的项目，对应 CodeStable 方法的这个阶段。',
  },
} as const satisfies Record<string, Wording>;
