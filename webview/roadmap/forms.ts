// What a person is typing, as plain data that survives a reload.
import type { RoadmapNode } from '../../src/pages/roadmap';
import type { EntryFields } from '../../src/workflows/roadmap/entries';

export interface ItemForm {
  readonly kind: 'item';
  /** The item when its form opened. Undefined for a new one. */
  readonly before: EntryFields | undefined;
  readonly fields: EntryFields;
}

export interface DropForm {
  readonly kind: 'drop';
  readonly slug: string;
  readonly reason: string;
}

export type Form = ItemForm | DropForm;

const BLANK: EntryFields = { slug: '', description: '', dependsOn: [], minimalLoop: false, notes: '' };

export function formFor(node: RoadmapNode | undefined, preset: Partial<EntryFields> = {}): ItemForm {
  const { slug, description, dependsOn, minimalLoop, notes } = node ?? BLANK;
  const fields = { slug, description, dependsOn, minimalLoop, notes, ...preset };
  return { kind: 'item', before: node && fields, fields };
}
