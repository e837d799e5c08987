import * as z from 'zod/mini';
import { COLUMNS, type Card, type CardKind } from '../guidance/board/columns';
import type { FindingCount, RoadmapSummary } from '../guidance/board/strip';
import type { Contract } from './protocol';

const keyed = z.object({ key: z.string() });

export const boardRequests = {
  openCard: keyed,
  /** `seen` is the phase that the card was shown in. */
  move: z.object({ key: z.string(), seen: z.string(), to: z.enum(COLUMNS) }),
  showRoadmap: keyed,
  showFindings: z.object({ severity: z.string() }),
  create: z.object({ kind: z.enum(['feature', 'issue']) }),
};

export interface BoardState {
  readonly today: string;
  readonly kinds: readonly CardKind[];
  readonly cards: readonly Card[];
  readonly findings: readonly FindingCount[];
  readonly roadmaps: readonly RoadmapSummary[];
  /** What kept a part of the project from being read. */
  readonly problems: readonly string[];
}

export interface BoardContract extends Contract {
  readonly state: BoardState;
  readonly requests: typeof boardRequests;
}
