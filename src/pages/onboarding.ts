import * as z from 'zod/mini';
import type { Report } from '../guidance/onboarding/set-up';
import type { Survey } from '../guidance/onboarding/survey';
import { DOCUMENT_KINDS } from '../workflows/onboarding/placement';
import { nothing, type Contract } from './protocol';

const placement = z.object({
  path: z.string(),
  kind: z.enum(DOCUMENT_KINDS),
  name: z.string(),
  date: z.string().check(z.regex(/^\d{4}-\d\d-\d\d$/)),
});

export const onboardingRequests = {
  apply: z.object({
    moves: z.array(placement),
    rename: z.boolean(),
    delegate: z.boolean(),
    agentsTemplate: z.boolean(),
  }),
  /** `time` is the outcome's, so that a later action is never undone in its place. */
  undo: z.object({ time: z.number() }),
  createAgentsFile: nothing,
  sendToAgent: z.string(),
  start: z.enum(['newFeature', 'newIssue']),
  /** Files outside the root change unnoticed. */
  refresh: nothing,
};

export interface Outcome extends Report, Pick<Survey, 'reason'> {
  /** Of the action, if anything changed. */
  readonly time: number | undefined;
}

export interface OnboardingState extends Pick<
  Survey,
  'situation' | 'reason' | 'root' | 'missing' | 'loose' | 'canDelegate'
> {
  readonly project: string;
  /** The name that an older root is offered. */
  readonly newName: string;
  readonly suggested: readonly string[];
  readonly warnings: { readonly ifKept: readonly string[]; readonly ifRenamed: readonly string[] };
  readonly hasOlderSkills: boolean;
  readonly lacksAgentsFile: boolean;
  readonly lastActionTime: number | undefined;
  /** Differs each time that the command opens the page. */
  readonly visit: string;
  /** Set when the command has already done all that there was to do. */
  readonly outcome: Outcome | undefined;
}

export interface OnboardingContract extends Contract {
  readonly state: OnboardingState;
  readonly requests: typeof onboardingRequests;
  readonly replies: { readonly apply: Outcome };
}
