import * as z from 'zod/mini';
import type { RelatedGroup } from '../guidance/related';
import type { ChecklistDraft, Difference } from '../workflows/feature/checklist-draft';
import type { Essentials } from '../workflows/feature/essentials';
import type { Anchor } from '../workflows/review/anchor';
import type { Question } from '../workflows/workflow';
import { lineNumber, nothing, type Contract, type Excerpt, type GatePreview } from './protocol';

const quoted = { quote: z.string(), line: z.optional(lineNumber) };
const decision = {
  answers: z.record(z.string(), z.string()),
  checklist: z.optional(
    z.object({
      steps: z.readonly(z.array(z.object({ action: z.string(), exitSignal: z.string() }))),
      checks: z.readonly(z.array(z.object({ item: z.string(), source: z.string() }))),
    }),
  ),
};

export const reviewRequests = {
  locate: z.object(quoted),
  addNote: z.object({ ...quoted, text: z.string() }),
  editNote: z.object({ id: z.string(), text: z.string() }),
  resolveNote: z.object({ id: z.string(), resolved: z.boolean() }),
  deleteNote: z.object({ id: z.string() }),
  requestChanges: nothing,
  withdrawRequest: nothing,
  sendToAgent: nothing,
  askForSteps: nothing,
  editReport: nothing,
  preview: z.object(decision),
  /** `seen` is the revision that the person has read. */
  decide: z.object({ ...decision, subject: z.string(), seen: z.string() }),
};

export interface ShownNote {
  readonly id: string;
  readonly section: string;
  readonly quote: string;
  readonly text: string;
  readonly resolved: boolean;
  /** Undefined for a note on the whole document, and for one whose passage is gone. */
  readonly anchor: Anchor | undefined;
}

export interface Baseline {
  readonly kind: 'approval' | 'request';
  /** Undefined if neither Stablehand nor git has it. */
  readonly text: string | undefined;
}

export interface ShownPlan {
  readonly key: string;
  readonly heading: string;
  readonly recommended: boolean;
  readonly chosen: boolean;
  readonly excerpt: Excerpt;
}

export interface Verdict {
  readonly file: string;
  readonly status: string;
  readonly passed: boolean;
}

export type ShownChecklist =
  | { readonly kind: 'new'; readonly draft: ChecklistDraft; readonly sources: readonly string[] }
  | {
      readonly kind: 'existing';
      readonly file: string;
      readonly steps: readonly Difference[];
      readonly checks: readonly Difference[];
    };

export interface ReviewState {
  /** The body. */
  readonly document: Excerpt;
  readonly revision: string;
  readonly title: string;
  /** Such as "Design". */
  readonly role: string | undefined;
  readonly isReport: boolean;
  /** The item's id, or the document's path. */
  readonly name: string;
  readonly status: string | undefined;
  readonly facts: readonly string[];
  /** The unmet points; undefined for a kind of document that has none to meet. */
  readonly readiness: readonly { readonly message: string; readonly line: number }[] | undefined;
  readonly essentials: Essentials | undefined;
  readonly related: readonly RelatedGroup[];
  /** Its decision may add a line to its change log. */
  readonly hasChangeLog: boolean;
  readonly verdict: Verdict | undefined;
  readonly plans: readonly ShownPlan[];
  readonly notes: readonly ShownNote[];
  readonly baselines: readonly Baseline[];
  /** The name of the decision that it waits for. */
  readonly decision: string | undefined;
  readonly awaitsRevision: boolean;
  /** What the item's next step is, where that is the agent's. */
  readonly agentStep: string | undefined;
}

export interface DecisionPreview {
  readonly questions: readonly Question[];
  /** Those given, and the suggested ones for the rest. */
  readonly answers: Readonly<Record<string, string>>;
  /** Undefined while a question is unanswered. */
  readonly gate: GatePreview | undefined;
  readonly checklist: ShownChecklist | undefined;
}

export interface ReviewContract extends Contract {
  readonly state: ReviewState;
  readonly requests: typeof reviewRequests;
  readonly replies: { readonly locate: Anchor | undefined; readonly preview: DecisionPreview };
}
