// Steps that any kind of work may come to.
import type { Playbook } from '../playbook';
import { FIND_WORK } from './common';

export const revise: Playbook = {
  title: { en: 'Revise after my review', zh: '按评审意见修改' },
  aim: {
    en: 'Answer each of my open notes on a document.',
    zh: '逐条处理我在文档上留下的、还没解决的意见。',
  },
  start: {
    en: 'Find the work that I mean with `stablehand status`, and my notes with `stablehand review-notes list ID`.',
    zh: '用 `stablehand status` 找到我说的那项工作，再用 `stablehand review-notes list ID` 查看我的意见。',
  },
  steps: [
    {
      en: 'Read all the notes and the whole document before you change it, since one note may bear on another. Where a note doubts a fact, read the code and answer with file:line.',
      zh: '先读完全部意见和整份文档再动手，意见之间可能互相关联。意见质疑的是事实，就去读代码，用“文件:行号”回答。',
    },
    {
      en: 'Carry each change through to the other sections that it affects. Leave every other passage word for word, so that I need read only the difference.',
      zh: '一处改动牵连到的其他小节要一并改好。其余内容一字不动，这样我只需要看差异。',
    },
  ],
  result: {
    en: 'The revised document, with its status unchanged: a draft stays a draft. In its file under ROOT/review-notes/, tick each note that you met. Where you disagree, leave the box open and write why below it, indented. Change no code.',
    zh: '修改后的文档，状态不变，草稿仍是草稿。在 ROOT/review-notes/ 下对应的文件里，把处理完的意见打上勾；不同意的不要打勾，在它下面缩进写明理由。不要改代码。',
  },
  gate: { en: 'I read it again.', zh: '改完我会再看一遍。' },
};

export const addressReview: Playbook = {
  title: { en: 'Address a review', zh: '处理未通过的评审' },
  aim: {
    en: 'Clear what keeps a design review, a code review or a QA report from passing.',
    zh: '解决导致设计评审、代码评审或 QA 没有通过的问题。',
  },
  start: FIND_WORK,
  steps: [
    {
      en: 'Read the review, and check each point against the design and the code as they are now. Take the blocking ones first.',
      zh: '读评审报告，对照现在的设计和代码逐条核实，先处理阻塞性的问题。',
    },
    {
      en: 'Mend what is right, and run what shows it. Answer what is wrong with file:line. If a point needs a decision or a wider scope, ask me.',
      zh: '说得对的就改，并实际验证；说得不对的，用“文件:行号”说明。需要做决定或扩大范围的，先问我。',
    },
  ],
  result: {
    en: "The mended code or draft, and in your answer what became of each point. The verdict is the reviewer's: never change it, and write no review in a reviewer's name.",
    zh: '改好的代码或草稿，并在回答里说明每一条的处理结果。结论只能由评审方给出：不要改它，也不要以评审方的名义写评审。',
  },
  gate: { en: 'The work is then reviewed again.', zh: '之后需要重新评审。' },
};

export const carryOn: Playbook = {
  title: { en: 'Continue the work', zh: '继续推进' },
  aim: {
    en: 'Take an epic, a goal or a work note on from where its files say it stands.',
    zh: '从文件记录的进度出发，继续推进一个 epic、目标或工作记录。',
  },
  start: FIND_WORK,
  steps: [
    {
      en: 'Read its goal, its boundaries and its next action. Compare them with the code and the recent commits, since the record may be behind.',
      zh: '先读它的目标、边界和下一步，再对照代码和最近的提交，记录可能已经落后了。',
    },
    {
      en: 'Do the next action, within those boundaries. Tick something off only with evidence: a file:line, or a command and its result.',
      zh: '在边界之内完成下一步。有证据才能打勾：“文件:行号”，或命令及其结果。',
    },
    {
      en: 'If you need a decision, or the goal itself would have to change, write down the question with two or three options, and stop.',
      zh: '需要我做决定，或者目标本身得改时，把问题连同两三个选项写下来，然后停下。',
    },
  ],
  result: {
    en: 'The change, and a record from which someone else could go on: the evidence, the next action and any blocker. A draft stays a draft. Leave an approved epic and its `approved_revision` as they are.',
    zh: '改动本身，以及一份别人也能接着做的记录：证据、下一步、遇到的阻碍。草稿仍是草稿。已批准的 epic 和它的 `approved_revision` 不要动。',
  },
  gate: { en: 'I say when the work is finished.', zh: '这项工作何时算结束，由我决定。' },
};
