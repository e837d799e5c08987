import * as z from 'zod/mini';
import type { Choice } from '../workflows/workflow';
import { nothing, type Contract, type Excerpt, type GatePreview } from './protocol';

const choice = z.object({ answer: z.optional(z.string()), decisions: z.record(z.string(), z.string()) });
export type Chosen = z.infer<typeof choice>;

export const approvalRequests = {
  preview: choice,
  answer: z.object({ choice, comment: z.string(), subject: z.string() }),
  sendToAgent: nothing,
};

export interface ApprovalState {
  readonly name: string;
  readonly title: string;
  readonly file: string;
  readonly status: string | undefined;
  readonly reason: string | undefined;
  readonly pending: boolean;
  /** Changes with the question and its options, so that a choice made before does not carry over. */
  readonly asked: string;
  /** Changes with any byte of the report. */
  readonly revision: string;
  /** The question, the options and the recommendation; once answered, the history. */
  readonly lead: readonly Excerpt[];
  readonly rest: readonly Excerpt[];
  readonly choices: readonly Choice[];
  /** Those to answer one by one. A single one follows the answer. */
  readonly decisions: readonly string[];
  readonly decisionChoices: readonly Choice[];
  readonly settled: readonly { readonly name: string; readonly status: string }[];
}

export interface ApprovalContract extends Contract {
  readonly state: ApprovalState;
  readonly requests: typeof approvalRequests;
  /** Undefined while something is still to be chosen. */
  readonly replies: { readonly preview: GatePreview | undefined };
}
