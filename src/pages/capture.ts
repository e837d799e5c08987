// Capture. Its subject is a root, for a new note, or the path of the note or the work that it starts from.
import * as z from 'zod/mini';
import type { Snippet } from '../workflows/knowledge/content';
import { NOTE_TYPES, type NoteType } from '../workflows/knowledge/types';
import type { Contract } from './protocol';

const texts = z.record(z.string(), z.string());
const naming = {
  type: z.enum(NOTE_TYPES),
  title: z.string(),
  slug: z.optional(z.string()),
  tags: z.string(),
};

export const captureRequests = {
  look: z.object(naming),
  save: z.object({
    ...naming,
    sections: texts,
    fields: texts,
    withCode: z.boolean(),
    earlier: z.optional(z.object({ way: z.enum(['update', 'supersede']), path: z.string() })),
  }),
};

export interface ShownNote {
  readonly path: string;
  readonly title: string;
  /** Undefined for a note that has none of the four types. */
  readonly type: NoteType | undefined;
  readonly date: string | undefined;
  readonly tags: readonly string[];
}

export interface CaptureState {
  readonly root: string;
  /** The selection that the page was opened from, also as the note will show it. */
  readonly snippet: (Snippet & { readonly markdown: string }) | undefined;
  /** The note that it was opened on, and what for. */
  readonly earlier: { readonly way: 'update' | 'supersede'; readonly note: ShownNote } | undefined;
  /** The id of the work that it was opened on. */
  readonly source: string | undefined;
  /** The type that stands until the person, or the title, says otherwise. */
  readonly usualType: NoteType;
  /** The request that it was opened for. */
  readonly opening: { readonly title: string; readonly type: NoteType } | undefined;
}

export interface Look {
  readonly suggestedSlug: string;
  /** Where the note would go; else why it cannot. */
  readonly path: string | undefined;
  readonly fault: string | undefined;
  readonly similar: readonly ShownNote[];
}

export interface CaptureContract extends Contract {
  readonly state: CaptureState;
  readonly requests: typeof captureRequests;
  readonly replies: { readonly look: Look };
}
