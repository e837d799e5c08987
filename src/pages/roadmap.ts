import * as z from 'zod/mini';
import type { EntryPhase } from '../workflows/roadmap/entries';
import type { Place } from '../workspace/problem';
import { nothing, type Contract } from './protocol';

const item = z.object({ slug: z.string() });
const slugs = z.array(z.string());

export const roadmapRequests = {
  start: item,
  openFeature: item,
  add: z.object({
    slug: z.string(),
    description: z.string(),
    dependsOn: slugs,
    minimalLoop: z.boolean(),
    notes: z.string(),
  }),
  /** Only what the person changed, so that a change from outside to the rest is kept. */
  edit: z.object({
    slug: z.string(),
    edit: z.object({
      slug: z.optional(z.string()),
      description: z.optional(z.string()),
      addDependencies: slugs,
      removeDependencies: slugs,
      minimalLoop: z.optional(z.boolean()),
      notes: z.optional(z.string()),
    }),
  }),
  move: z.object({ slug: z.string(), to: z.enum(['up', 'down']) }),
  drop: z.object({ slug: z.string(), reason: z.string() }),
  suggestSlug: z.string(),
  setPaused: z.boolean(),
  complete: nothing,
  createItemsFile: nothing,
};

export interface FeatureProgress {
  readonly name: string;
  /** Its phase and its count of steps or checks. */
  readonly label: string;
  /** From 0 to 1, once it has a checklist. */
  readonly share: number | undefined;
  readonly next: string | undefined;
}

export interface RoadmapNode {
  readonly slug: string;
  readonly description: string;
  readonly notes: string;
  /** `missing` stands for a dependency that names no item. */
  readonly look: EntryPhase | 'ready' | 'started' | 'blocked' | 'missing';
  readonly open: boolean;
  readonly dependsOn: readonly string[];
  readonly blockedBy: readonly string[];
  readonly minimalLoop: boolean;
  readonly feature: FeatureProgress | undefined;
  /** What is wrong with it, in a few words each. */
  readonly faults: readonly string[];
  readonly at: Place;
}

export interface RoadmapState {
  readonly name: string;
  readonly title: string;
  readonly phase: string;
  readonly phaseLabel: string;
  readonly files: readonly string[];
  /** False while its items stand only in its text. */
  readonly hasItemsFile: boolean;
  /** Why no item may start. */
  readonly hold: string | undefined;
  readonly completable: boolean;
  readonly nodes: readonly RoadmapNode[];
  readonly ready: readonly string[];
  readonly chain: readonly string[];
  readonly cycles: readonly (readonly string[])[];
  readonly problems: readonly (Place & { readonly message: string })[];
}

export interface RoadmapContract extends Contract {
  readonly state: RoadmapState;
  readonly requests: typeof roadmapRequests;
  readonly replies: { readonly suggestSlug: string };
}
