// What our template says. Headings and the start of each blank are Cadence's, which its agents look for.
import type { Wording } from '../common/template';
import type { Stage, TaskType } from './stages';

const STANDING_BOX: Wording = {
  en: "Read the project's and the user's standing instructions, and keep to them",
  zh: '阅读并遵守项目和用户的既定要求',
};

/** Whether a box under Implementation is the template's, ours or Cadence's own. */
export function isStandingBox(text: string): boolean {
  return /^verify all requirements/i.test(text) || Object.values(STANDING_BOX).includes(text);
}

export const BOXES: Readonly<Record<Stage, readonly Wording[]>> = {
  Clarification: [
    { en: 'Settle the scope, the limits and what counts as success', zh: '弄清范围、约束和成功标准' },
    { en: 'Say so if the facts point to a better approach', zh: '如果事实表明有更好的做法，向用户提出' },
    {
      en: 'Have the user agree, and fill in `## Clarification`',
      zh: '请用户确认，并填写 `## Clarification`',
    },
  ],
  Analysis: [
    { en: 'Gather the facts, and keep them apart from assumptions', zh: '收集事实，并与假设分开' },
    { en: 'Trace the causes, and fill in `## Analysis`', zh: '追查根因，并填写 `## Analysis`' },
  ],
  Plan: [
    { en: 'Draft the plan, and have the user approve it', zh: '起草计划，并请用户批准' },
    { en: 'Fill in `## Plan` with the approved text', zh: '把获批的内容填入 `## Plan`' },
    {
      en: 'Add a box under `### Implementation` for each step',
      zh: '在 `### Implementation` 下为每个步骤加一项',
    },
  ],
  Implementation: [STANDING_BOX],
  Review: [
    {
      en: 'Run the tests; check the criteria, docs, plan and code',
      zh: '运行测试，核对成功标准、文档、计划和代码',
    },
    { en: 'Give the verdict, and fill in `## Review`', zh: '给出结论，并填写 `## Review`' },
  ],
  Delivery: [
    { en: 'Look back on the task, and fill in `## Delivery`', zh: '回顾整个任务，并填写 `## Delivery`' },
    { en: 'Tell the user the outcome, and what is left open', zh: '告诉用户结果和遗留事项' },
  ],
  Answer: [{ en: 'Answer the question, or make the small change', zh: '回答问题，或完成这处小改动' }],
};

export interface Part {
  readonly title: string;
  readonly hint?: Wording;
  readonly parts?: readonly Part[];
  /** By default, every type with its stage has it. */
  readonly only?: readonly TaskType[];
}

const SOURCED: Wording = {
  en: 'one bullet each, closed by (source: user:…, web:… or codebase:…)',
  zh: '每条一项，末尾注明 (source: user:…、web:… 或 codebase:…)',
};
const ALIGNMENT = oneOf('PASS', 'PASS_WITH_WARNINGS', 'FAIL');
const BUILDS: readonly TaskType[] = ['feature-dev', 'bugfix'];

function oneOf(...words: string[]): Wording {
  return { en: `one of ${words.join(', ')}`, zh: `${words.join('、')} 之一` };
}

function titled(...titles: string[]): Part[] {
  return titles.map((title) => ({ title }));
}

function onlyIn(only: readonly TaskType[], ...titles: string[]): Part[] {
  return titles.map((title) => ({ title, only }));
}

export const BODIES: Readonly<Partial<Record<Stage, readonly Part[]>>> = {
  Clarification: [
    { title: 'Problem' },
    ...['In Scope', 'Out of Scope', 'Constraints', 'Success Criteria'].map((title) => ({
      title,
      hint: SOURCED,
    })),
    ...onlyIn(['bugfix'], 'Reproduction Steps', 'Root Cause'),
  ],
  Analysis: [
    ...titled('Problem Analysis', 'Restated Problem'),
    {
      title: 'Facts',
      parts: titled('Verified Facts', 'Challenged Assumptions', 'Hard Constraints', 'Evidence Gaps'),
    },
    ...titled('Decomposition', 'Root Causes'),
    { title: 'Visual Model', hint: { en: 'a diagram in Mermaid', zh: '一张 Mermaid 图' } },
    ...titled('Synthesis', 'Key Questions'),
  ],
  Plan: [
    ...titled('Context', 'Key Decisions', 'Docs to Change', 'Source Code to Change', 'Tests to Change'),
    ...titled('What Does Not Change', 'Implementation Steps', 'Verification', 'Summary'),
  ],
  Review: [
    { title: 'Verdict', hint: oneOf('ship', 'revise', 'block') },
    { title: 'Test Suite', hint: { en: 'N passing, N failing', zh: 'N passing, N failing' } },
    { title: 'Success Criteria', hint: oneOf('SATISFIED', 'NOT_SATISFIED', 'UNTESTED') },
    { title: 'Docs Alignment', hint: ALIGNMENT },
    { title: 'Plan Alignment', hint: ALIGNMENT },
    { title: 'Code Review', hint: oneOf('APPROVED', 'APPROVED_WITH_NOTES', 'NEEDS_WORK') },
    { title: 'Bugfix Regression', hint: oneOf('PASS', 'FAIL'), only: ['bugfix'] },
    ...titled('Deviations', 'Warnings', 'Summary'),
  ],
  Delivery: [
    {
      title: 'Retrospective',
      parts: [
        ...onlyIn(['analysis'], 'What Was Investigated', 'Files Read'),
        ...onlyIn(BUILDS, 'What Was Built', 'Files Changed'),
        { title: 'Deviations' },
        ...onlyIn(BUILDS, 'What Went Well', 'What Went Wrong'),
        ...titled('Learnings', 'Open Items'),
      ],
    },
  ],
};
