// The board's columns and filters. The page imports this too, so it needs nothing of Node.
import type { Actor } from '../../workspace/item';

/** From left to right. Phases of different kinds share a column where they mean the same. */
export const COLUMNS = ['unknown', 'start', 'plan', 'build', 'accept', 'closed'] as const;
export type Column = (typeof COLUMNS)[number];

export interface CardKind {
  readonly kind: string;
  readonly label: string;
  /** The name of a codicon. */
  readonly icon: string;
  /** The phases of its open work. */
  readonly phases: Readonly<Partial<Record<Column, readonly string[]>>>;
}

export interface Progress {
  readonly done: number;
  readonly total: number;
  readonly label: string;
}

export interface Mark {
  readonly severity: 'error' | 'warning';
  readonly message: string;
}

export interface Card {
  /** `ROOT:ID`. */
  readonly key: string;
  readonly id: string;
  readonly kind: string;
  readonly kindLabel: string;
  readonly icon: string;
  /** Given in a project with several. */
  readonly root: string | undefined;
  readonly title: string;
  readonly phase: string;
  readonly column: Column;
  /** The columns that its next step can lead to. */
  readonly targets: readonly Column[];
  readonly next: { readonly actor: Actor | null; readonly label: string; readonly reason: string } | null;
  readonly progress: Progress | undefined;
  readonly severity: string | undefined;
  readonly date: string | undefined;
  readonly tags: readonly string[];
  /** The key of its roadmap. */
  readonly roadmap: string | undefined;
  readonly facts: string | undefined;
  readonly mark: Mark | undefined;
}

/** An empty value lets everything through. */
export interface Filter {
  readonly kind: string;
  readonly tag: string;
  readonly roadmap: string;
  readonly text: string;
}

export const NO_FILTER: Filter = { kind: '', tag: '', roadmap: '', text: '' };

export function filterCards(cards: readonly Card[], { kind, tag, roadmap, text }: Filter): Card[] {
  const words = folded(text).match(/\S+/g) ?? [];
  const hasWords = ({ title, id, severity = '', tags }: Card): boolean => {
    const searched = folded([title, id, severity, ...tags].join(' '));
    return words.every((word) => searched.includes(word));
  };
  return cards.filter(
    (card) =>
      (kind === '' || card.kind === kind) &&
      (tag === '' || card.tags.includes(tag)) &&
      (roadmap === '' || card.roadmap === roadmap) &&
      (words.length === 0 || hasWords(card)),
  );
}

/** A Chinese input method may type Latin letters at full width. */
function folded(text: string): string {
  return text.normalize('NFKC').toLowerCase();
}

/** Undefined for a date that is none, or that lies ahead. */
export function ageInDays(date: string | undefined, today: string): number | undefined {
  const days = Math.round((Date.parse(today) - Date.parse(date ?? '')) / 86_400_000);
  return days >= 0 ? days : undefined;
}
