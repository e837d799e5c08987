// What a request says about its pipeline.
import { STEPS, type Chain } from '../../workflows/codesop/chains';
import { kindOfWork } from './work-kind';

export interface Reading {
  readonly chain: Chain | undefined;
  /** It says exactly what to do, so nothing is put before it. */
  readonly isExplicit: boolean;
  readonly ignoresChanges: boolean;
  readonly wantsWorktree: boolean;
}

const ASKING = String.raw`^(?:(?:please|just|can you|could you|now) |请|帮我|帮忙|麻烦|先)*`;
const PULL_REQUEST = String.raw`(?:(?<![a-z])[pm]r(?![a-z])|pull request|合并请求)`;
const REVIEW = '(?:(?:code[- ])?review|审查|评审|审一下|审核)';

/** Requests about work that exists. Each must open the sentence: "add a review page" asks for no review. */
const INSTRUCTIONS: readonly (readonly [Chain, string])[] = [
  ['second-opinion', '.{0,20}(?:second opinion|第二意见)|(?:ask|let|have) codex|(?:让|交给|问问?) ?codex'],
  [
    'feedback',
    String.raw`(?:address|handle|apply|answer|respond to|work through|fix|处理|回应|根据|按照?|收到).{0,24}(?:(?:review(?:ers?|er['’]s)?|${PULL_REQUEST}|审查|评审) ?的?(?:feedback|comments|反馈|意见|评论))|review feedback$`,
  ],
  ['review-pr', `${REVIEW}.{0,24}${PULL_REQUEST}`],
  ['review', `${REVIEW}(?:$| (?:my|the|this|these|what) | ?一下|这|我的|代码|刚才)`],
  [
    'finish',
    String.raw`(?:open|create|submit|merge|发|提交?|合并)(?: an?| the|一?个|这个)? ?${PULL_REQUEST}\W*$|(?:finish|wrap up) (?:the|this) branch|ship it|收尾`,
  ],
];
const JUST_DO_IT = /\bjust (?:fix|do|build|add) |^直接|直接(?:修|改|做)/i;
const IGNORE_CHANGES =
  /\b(?:ignor(?:e|ing)|never mind|leave) (?:the |my )?(?:uncommitted|dirty|local)(?: \w+)?|(?:忽略|不管|别管|不用管)(?:未提交|没提交|工作区)的?(?:改动|修改|更改)?/i;
const IN_WORKTREE = /\b(?:in|use|using|with) an? (?:new |git )*worktree|(?:用|在|开个?) ?worktree ?[里中]?/i;
const DESIGNED =
  /design (?:is |was |has been )?(?:already )?(?:reviewed|approved)|already (?:reviewed|approved) (?:the )?design|(?:设计|方案)(?:审查|评审)?已经?(?:通过|审|评审|批准|确认)/i;
const BY_SKILL: readonly (readonly [Chain, keyof typeof STEPS])[] = [
  ['feature', 'brainstorm'],
  ['designed', 'plan'],
  ['bug', 'debug'],
  ['feedback', 'take-feedback'],
  ['review', 'review-task'],
  ['review-pr', 'review-pr'],
  ['second-opinion', 'second-opinion'],
  ['finish', 'finish'],
];

export function readRequest(request: string): Reading {
  const work = request
    .replace(IGNORE_CHANGES, '')
    .replace(IN_WORKTREE, '')
    .replace(/^[\s,，;；]+/, '');
  const [instructed] =
    BY_SKILL.find(([, key]) => STEPS[key].skills?.some((skill) => work.includes(skill))) ??
    INSTRUCTIONS.find(([, pattern]) => RegExp(`${ASKING}(?:${pattern})`, 'i').test(work)) ??
    [];
  return {
    chain: instructed ?? (DESIGNED.test(work) ? 'designed' : kindOfWork(work)),
    isExplicit: instructed !== undefined || JUST_DO_IT.test(work),
    ignoresChanges: IGNORE_CHANGES.test(request),
    wantsWorktree: IN_WORKTREE.test(request),
  };
}
