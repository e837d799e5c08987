// The fix note. Its subject is the path of an issue, for the gate "Fix verified", or a root, for a small fix.
import * as z from 'zod/mini';
import type { FixReading } from '../workflows/issue/fix';
import { FIX_PARTS } from '../workflows/issue/form/parts';
import { naming, partEdit, type NameCheck } from './issue-form';
import type { Contract, Excerpt, GatePreview } from './protocol';

const edits = z.partialRecord(z.enum(FIX_PARTS), partEdit);

export const fixRequests = {
  checkName: naming,
  record: z.extend(naming, { edits }),
  openIssue: z.object({ path: z.string() }),
  saveDraft: z.object({ edits }),
  verify: z.object({ edits, subject: z.string() }),
};

export interface GitChanges {
  /** Outside the project's roots. */
  readonly files: readonly string[];
  /** Why git was not asked, or gave no answer. */
  readonly unavailable?: string;
}

export interface SmallFixState {
  readonly mode: 'small';
  readonly root: string;
  readonly git: GitChanges;
  /** The issues in the phase `fix`, one of which this fix may belong to. */
  readonly waiting: readonly { readonly path: string; readonly title: string }[];
  /** Carried over from the report form. */
  readonly title: string;
  readonly problem: string;
}

export interface VerifyState {
  readonly mode: 'verify';
  readonly name: string;
  readonly title: string;
  readonly severity: string | undefined;
  readonly git: GitChanges;
  readonly documents: readonly string[];
  readonly plan: { readonly heading: string; readonly excerpt: Excerpt | undefined } | undefined;
  /** What the report expected, which the fix is checked against. */
  readonly expected: Excerpt | undefined;
  readonly note: FixReading;
  readonly canDraft: boolean;
  /** The gate, or why it cannot be passed now. */
  readonly gate: GatePreview | string;
}

export type FixState = SmallFixState | VerifyState;

export interface FixContract extends Contract {
  readonly state: FixState;
  readonly requests: typeof fixRequests;
  readonly replies: { readonly checkName: NameCheck };
}
