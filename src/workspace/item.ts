import type { Place, Problem } from './problem';

export type Actor = 'person' | 'agent';

export interface NextStep {
  /** A stable name, such as `approve` or `implement`. */
  readonly action: string;
  /** Null for a step that is possible but holds nobody up, such as starting a planned item. */
  readonly actor: Actor | null;
  readonly label: string;
  readonly reason: string;
  /** Where the step is taken. */
  readonly at: Place;
}

export interface ItemDocument {
  readonly path: string;
  /** Undefined for a file or folder that the method does not name. */
  readonly role: string | undefined;
  readonly isFolder: boolean;
}

export interface StepCount {
  readonly done: number;
  readonly total: number;
}

export interface CheckCount {
  readonly passed: number;
  readonly failed: number;
  readonly total: number;
}

/** Something that only some kinds of work have, such as a task's type. */
export interface Fact {
  /** Its key in JSON, where `value` goes. */
  readonly name: string;
  readonly value: string;
  readonly label: string;
  /** For a person, and clear without the label. */
  readonly text: string;
}

/** A piece of work as its files show it. Items are plain data, and keep no file's content alive. */
export interface Item {
  readonly id: string;
  readonly kind: string;
  readonly name: string;
  readonly root: string;
  readonly path: string;
  readonly title: string;
  readonly phase: string;
  /** Null once the work is closed. */
  readonly next: NextStep | null;
  /** Where the item opens. */
  readonly at: Place;
  /** The status word of its main document, as written. */
  readonly status?: string;
  readonly date?: string;
  readonly severity?: string;
  readonly tags?: readonly string[];
  readonly facts?: readonly Fact[];
  readonly steps?: StepCount;
  readonly checks?: CheckCount;
  /** How many of its findings or roadmap items are closed. */
  readonly parts?: StepCount;
  /** The id of the audit or roadmap it is part of. */
  readonly parent?: string;
  /** The file that holds its steps and checks. */
  readonly checklist?: string;
  readonly documents: readonly ItemDocument[];
  /** Ids of related items, which may not exist. */
  readonly links?: readonly string[];
  readonly problems: readonly Problem[];
}

export function isOpen(item: Item): boolean {
  return item.next !== null;
}

export function waitingOn(item: Item): Actor | null {
  return item.next?.actor ?? null;
}

export function newestFirst(a: Item, b: Item): number {
  const [dateA, dateB] = [a.date ?? '', b.date ?? ''];
  if (dateA !== dateB) return dateA < dateB ? 1 : -1;
  return a.name < b.name ? -1 : a.name > b.name ? 1 : 0;
}

export function documentPath(item: Item, role: string): string | undefined {
  return item.documents.find((document) => document.role === role)?.path;
}
