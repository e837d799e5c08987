// What the pages `report` and `fix` have in common.
import * as z from 'zod/mini';
import type { RelatedGroup } from '../guidance/related';

export const partEdit = z.object({ from: z.string(), to: z.string() });

/** What a new issue is called. Without a slug, the one that its title suggests is meant. */
export const naming = z.object({ title: z.string(), slug: z.optional(z.string()) });
export type Naming = z.infer<typeof naming>;

export interface NameCheck {
  readonly suggestedSlug: string;
  /** Where the issue would go, or why it cannot. */
  readonly folder: string | undefined;
  readonly fault: string | undefined;
  readonly related: readonly RelatedGroup[];
  readonly similar: readonly SimilarIssue[];
}

export interface SimilarIssue {
  readonly title: string;
  readonly phase: string;
  readonly file: string;
}
