import * as z from 'zod/mini';
import type { CodeReference } from '../text/code-references';
import { WORK_KINDS, type WorkKind } from '../workflows/audit/terms';
import type { Place } from '../workspace/problem';
import type { Contract, Excerpt } from './protocol';

export const auditRequests = {
  promote: z.object({ id: z.string(), to: z.enum(WORK_KINDS), slug: z.string() }),
  resolve: z.object({ id: z.string(), note: z.string() }),
  drop: z.object({ id: z.string(), reason: z.string() }),
  /** A command, on the audit. */
  sendFinding: z.object({ id: z.string() }),
  run: z.enum(['sendToAgent', 'advance']),
};

export interface Related extends Place {
  readonly id: string;
  /** In the interface's language. */
  readonly phase: string;
}

export interface Flaw extends Place {
  readonly message: string;
}

export interface ShownFinding {
  readonly id: string;
  readonly number: string;
  readonly title: string;
  /** The method's words where they are meant, else as written. */
  readonly natures: readonly string[];
  readonly severity: string | undefined;
  readonly confidence: string | undefined;
  readonly phase: string;
  readonly status: string | undefined;
  /** That of its next step; undefined once it is closed. */
  readonly action: string | undefined;
  readonly at: Place;
  readonly body: Excerpt;
  readonly anchors: readonly (Pick<CodeReference, 'path' | 'lines' | 'symbol'> & {
    readonly label: string;
  })[];
  readonly suggests: WorkKind;
  /** For the work that it would become. */
  readonly slug: string;
  readonly work: Related | undefined;
  readonly problems: readonly Flaw[];
}

export interface AuditState {
  readonly name: string;
  readonly title: string;
  readonly phase: string;
  readonly phaseLabel: string;
  readonly action: string | undefined;
  readonly scope: string;
  readonly index: Excerpt | undefined;
  readonly assessment: Excerpt | undefined;
  readonly successor: Related | undefined;
  readonly problems: readonly Flaw[];
  readonly findings: readonly ShownFinding[];
}

export interface AuditContract extends Contract {
  readonly state: AuditState;
  readonly requests: typeof auditRequests;
}
