import * as z from 'zod/mini';
import type { EntryRef } from '../workflows/checklist/mark';
import type { EntryState } from '../workflows/checklist/read';
import { nothing, type Contract, type Excerpt, type GatePreview } from './protocol';

/** The file is the item's checklist, whatever a page says. */
const check = z.object({
  label: z.string(),
  twin: z.readonly(z.tuple([z.int(), z.int()])),
  details: z.optional(z.string()),
});

export const acceptRequests = {
  mark: z.object({ check, state: z.enum(['passed', 'failed', 'pending']), remark: z.optional(z.string()) }),
  remark: z.object({ check, remark: z.string() }),
  accept: z.object({ subject: z.string(), leftOpen: z.string() }),
  handOff: nothing,
  /** Opens the page of the step that comes before acceptance. */
  review: nothing,
  sendDocumentsPrompt: nothing,
  commit: nothing,
};

export interface ShownCheck {
  /** Stays the same while other checks come and go. */
  readonly key: string;
  readonly ref: EntryRef;
  readonly number: number;
  readonly line: number;
  readonly state: EntryState;
  readonly remark: string;
  readonly source: string | undefined;
  /** False in a task list, which has no mark for it. */
  readonly canFail: boolean;
}

export interface ShownGroup {
  readonly title: string;
  readonly checks: readonly ShownCheck[];
}

/** A review, a QA report or the acceptance report. */
export interface Evidence {
  readonly title: string;
  readonly status: string | undefined;
  readonly tone: 'pass' | 'error' | 'info';
  readonly body: Excerpt;
}

export type Standing =
  | { readonly is: 'open'; readonly gate: GatePreview; readonly record: Excerpt }
  | {
      readonly is: 'shut';
      readonly reasons: readonly Reason[];
      readonly waitsOn: 'agent' | 'person' | undefined;
    }
  | { readonly is: 'done' };

export interface Reason {
  readonly message: string;
  readonly file: string;
  readonly line: number;
}

export interface AcceptState {
  readonly name: string;
  readonly title: string;
  readonly files: readonly string[];
  readonly groups: readonly ShownGroup[];
  readonly evidence: readonly Evidence[];
  readonly standing: Standing;
}

export interface AcceptContract extends Contract {
  readonly state: AcceptState;
  readonly requests: typeof acceptRequests;
}
