import { stepHeading } from '../../../workflows/refactor/outlines';
import type { Playbook } from '../playbook';
import { FIND_WORK } from './common';

export const refactorScan: Playbook = {
  title: { en: 'Scan for refactorings', zh: '扫描重构点' },
  aim: {
    en: 'List the changes that would make some code easier to work on and keep its behaviour.',
    zh: '列出能让一段代码更好维护、又不改变行为的改动。',
  },
  start: {
    en: 'Agree on a scope with me, a module or a few files, and create it: `stablehand new refactor SLUG --summary "…" --scope "…"`.',
    zh: '先和我确定范围（一个模块或几个文件），然后创建：`stablehand new refactor SLUG --summary "…" --scope "…"`。',
  },
  steps: [
    {
      en: 'Read the code in the scope, its callers and its tests. Note what no test covers: that is where a refactoring goes wrong unseen.',
      zh: '读范围内的代码、它的调用方和测试。记下没有测试覆盖的部分，那里改坏了也不会有人发现。',
    },
    {
      en: 'Look for what costs something: repeated logic, a function with several jobs, a cycle, state with no owner, needless work. Pass over matters of taste, and what a recorded decision asks for.',
      zh: '找真正有代价的地方：重复的逻辑、身兼数职的函数、循环依赖、没有归属的状态、多余的计算。个人口味的问题，以及已有决定要求的写法，都不算。',
    },
    {
      en: 'Give each entry its file:line, the problem, the change, the risk, and how the same behaviour would be shown. Make each one that I can take without the others, and put the best first.',
      zh: '每一条写明“文件:行号”、问题、改法、风险，以及怎样证明行为不变。每条都要能单独取舍，最值得做的排在前面。',
    },
    {
      en: 'Whatever changes behaviour is an issue or a feature: mention it apart. If nothing is worth doing, say that.',
      zh: '会改变行为的属于 issue 或 feature，另外提出来。如果没有值得做的，就直说。',
    },
  ],
  result: {
    en: 'The scan in ROOT/refactors/, with each entry under a heading such as "### [1] Title". It stays a draft, `status: pending-user-selection`. Mark no entry with ✓ or ✗, and change no code.',
    zh: 'ROOT/refactors/ 下的扫描清单，每条一个标题，如“### [1] 标题”。它仍是草稿，保持 `status: pending-user-selection`。不要替我标 ✓ 或 ✗，也不要改代码。',
  },
  gate: { en: 'I take or skip each entry.', zh: '每一条做不做，由我来选。' },
};

export const refactorDesign: Playbook = {
  title: { en: 'Design a refactor', zh: '设计重构方案' },
  aim: {
    en: 'Turn the refactorings that I took into steps that are each safe alone.',
    zh: '把我选中的重构点排成一系列步骤，每一步单独做都是安全的。',
  },
  start: FIND_WORK,
  steps: [
    {
      en: 'Take only the entries of the scan that are marked ✓. Read their code again, and list its callers as file:line.',
      zh: '只处理扫描清单里标了 ✓ 的条目。重新读一遍相关代码，用“文件:行号”列出调用方。',
    },
    {
      en: "Where no test pins today's behaviour, make writing one the step before the change.",
      zh: '现有行为没有测试保护的地方，把补测试排在改动之前。',
    },
    {
      en: 'Order the steps so that the project works after each, and each can be taken back alone. Say which need my eyes because no test can judge them.',
      zh: '安排顺序时，保证每一步之后项目都能正常运行，每一步都能单独回退。测试判断不了、需要我亲自看的步骤要注明。',
    },
  ],
  result: {
    en: 'The design, with `status: draft`. If there is no file for it, `stablehand draft ID` starts it with a step for each entry. Give every step an exit signal: the checklist is made from them. Change no code.',
    zh: '一份重构设计，保持 `status: draft`。还没有文件就用 `stablehand draft ID` 创建，它会为每个条目生成一个步骤。每步都要写退出信号，清单会据此生成。不要改代码。',
  },
  gate: { en: 'I approve the design.', zh: '设计由我批准。' },
};

export const refactorApply: Playbook = {
  title: { en: 'Apply a refactor', zh: '执行重构' },
  aim: {
    en: 'Carry out an approved refactor, and show after each step that behaviour is the same.',
    zh: '执行已批准的重构，每做一步都证明行为没有变。',
  },
  start: FIND_WORK,
  steps: [
    {
      en: 'Read the design and its code. Run the tests before you change anything, and note those that fail already.',
      zh: '读设计和相关代码。动手前先跑一遍测试，记下本来就失败的。',
    },
    {
      en: 'Do one step, run its exit signal, and write down the result. Then mark it: `stablehand step ID N done`. If a step needs my eyes, wait for my word before you mark it.',
      zh: '做一步，验证它的退出信号，记下结果，然后标记：`stablehand step ID N done`。需要我亲自看的步骤，等我确认了再标记。',
    },
    {
      en: 'Never change what a test expects to make it pass. If behaviour differs, take the step back and tell me where, as file:line. A bug that you find stays in, and is reported.',
      zh: '不要为了让测试通过而修改它的预期。行为变了就撤回这一步，用“文件:行号”告诉我变在哪里。发现的 bug 只报告，不要修。',
    },
  ],
  result: {
    en: 'The code, the status of the steps, and notes with a heading for each step: the files, what you ran, and any departure from the design. The notes keep `status: draft`. Leave the design as it is.',
    zh: '代码、各步骤的状态，以及执行记录，每步一个标题：改了哪些文件、运行了什么、与设计有何出入。记录保持 `status: draft`。不要改设计。',
  },
  sketch: {
    path: 'ROOT/refactors/DATE-SLUG/SLUG-apply-notes.md',
    fields: { doc_type: 'refactor-apply-notes', refactor: 'DATE-SLUG', status: 'draft' },
    outline: { step: { heading: { en: `## ${stepHeading(1).en}…`, zh: `## ${stepHeading(1).zh}…` } } },
  },
  gate: { en: 'I look the change over and close the refactor.', zh: '改动由我过目，重构也由我来关闭。' },
};
