// The issue report. Its subject is a root, for a new report, or the path of an issue.
import * as z from 'zod/mini';
import { REPORT_PARTS } from '../workflows/issue/form/parts';
import type { ReportReading } from '../workflows/issue/report';
import { naming, partEdit, type NameCheck } from './issue-form';
import { nothing, type Contract } from './protocol';

export const reportRequests = {
  checkName: naming,
  save: z.object({
    edits: z.partialRecord(z.enum(REPORT_PARTS), partEdit),
    confirm: z.boolean(),
    path: z.optional(z.enum(['standard', 'fast-track'])),
    slug: z.optional(z.string()),
    /** That of the report as it was shown. */
    subject: z.optional(z.string()),
  }),
  newFeature: nothing,
  recordFix: z.object({ title: z.string(), problem: z.string() }),
};

export interface ReportState {
  /** The name, or the root's. */
  readonly name: string;
  /** Undefined for a new report. */
  readonly report: ReportReading | undefined;
  /** The `file:line` of the selection that the form was opened from. */
  readonly place: string | undefined;
  /** The request that the form was opened for. */
  readonly opening?: { readonly title: string; readonly isFastTrack: boolean };
}

export interface ReportContract extends Contract {
  readonly state: ReportState;
  readonly requests: typeof reportRequests;
  readonly replies: { readonly checkName: NameCheck };
}
