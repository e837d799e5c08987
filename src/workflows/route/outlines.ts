// Route's agents look for the English headings, so Chinese documents keep them beside their own.
import type { Outline, SectionSpec } from '../common/template';
import type { JournalType } from './layout';

function section(heading: string, chinese: string, en: string, zh: string): SectionSpec {
  return { heading: { en: `## ${heading}`, zh: `## ${heading}（${chinese}）` }, hint: { en, zh } };
}

export const REQUIREMENTS = {
  goal: section('Goal', '目标', 'What is wanted, and by whom.', '谁需要什么。'),
  requirements: section(
    'Requirements',
    '需求',
    'One third-level heading for each, such as "REQ-001: title", and how to tell that it is met.',
    '每条需求一个三级标题，如“REQ-001: 标题”，并写明怎样算满足。',
  ),
} satisfies Outline;

export const SPEC = {
  context: section('Context', '背景', 'How things stand today.', '目前是什么情况。'),
  goal: section('Goal', '目标', 'What is true once this is done.', '完成之后会是什么样。'),
  criteria: section(
    'Acceptance Criteria',
    '验收标准',
    'Statements that a test or a person can check.',
    '可以由测试或人来核对的陈述。',
  ),
  tasks: section('Task List', '任务清单', 'The steps, in order.', '按顺序列出步骤。'),
} satisfies Outline;

export const MASTER_SPEC = {
  ...SPEC,
  workstreams: section(
    'Workstreams',
    '工作流划分',
    'The parts that can be built side by side, and what each waits for.',
    '哪些部分可以并行，各自依赖什么。',
  ),
} satisfies Outline;

export const REFACTOR_SPEC = {
  ...SPEC,
  behaviour: section(
    'Behavior Preservation',
    '行为不变',
    'The tests that must pass both before and after.',
    '重构前后都必须通过的测试。',
  ),
} satisfies Outline;

export const HANDOFF = {
  objective: section('Objective', '目标', 'What this work is for.', '这项工作要达成什么。'),
  commits: section('Commits Made', '已有提交', 'What is committed, and where.', '提交了什么，在哪个分支。'),
  behaviour: section(
    'Current Behavior',
    '当前表现',
    'What works, and what does not.',
    '哪些正常，哪些还不行。',
  ),
  cause: section(
    'Root Cause Analysis',
    '根因分析',
    'What is known, and what was ruled out.',
    '已查明什么，已排除什么。',
  ),
  diagram: section('Architecture Diagram', '架构图', 'The parts involved.', '涉及哪些部分。'),
  variables: section(
    'Environment Variables',
    '环境变量',
    'Names only, never secrets.',
    '只写名称，不写密钥。',
  ),
  next: section('Next Steps', '下一步', 'What to do first on coming back.', '接手后先做什么。'),
  questions: section('Open Questions', '待定问题', 'What is still undecided.', '还有什么没定下来。'),
} satisfies Outline;

const ROOT_CAUSE = section('Root Cause', '根因', 'Why it happened.', '为什么会发生。');

export const JOURNALS: Readonly<Record<JournalType, Outline>> = {
  investigation: {
    findings: section('Findings', '发现', 'What was seen, with the evidence.', '看到了什么，证据是什么。'),
    cause: ROOT_CAUSE,
    resolution: section('Resolution', '处理结果', 'What was done about it.', '最后怎么处理的。'),
  },
  'decision-record': {
    context: section('Context', '背景', 'What made a choice necessary.', '为什么需要做这个决定。'),
    options: section('Options', '备选方案', 'What else was weighed.', '还考虑过哪些方案。'),
    decision: section('Decision', '决定', 'What was chosen, and why.', '选了什么，理由是什么。'),
    consequences: section(
      'Consequences',
      '影响',
      'What gets easier, and what harder.',
      '什么变容易了，什么变难了。',
    ),
  },
  hotfix: {
    fix: section('Fix', '修复', 'What broke, and what was changed.', '哪里坏了，改了什么。'),
    cause: ROOT_CAUSE,
    prevention: section('Prevention', '预防', 'What keeps it from coming back.', '怎样避免再次发生。'),
  },
};
