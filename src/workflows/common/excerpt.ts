/** Lines of code, to be quoted in a document. */
export interface Excerpt {
  readonly path: string;
  /** Counted from 1, both included. */
  readonly first: number;
  readonly last: number;
  readonly code: string;
}

export function anchorOf({ path, first, last }: Omit<Excerpt, 'code'>): string {
  return `${path}:${last > first ? `${first}-${last}` : first}`;
}
