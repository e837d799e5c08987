import type { TextEdit } from '../../text/edits';
import type { Fields } from './agents';

export type Parsed = { readonly value: unknown } | { readonly fault: string; readonly line: number };

/** A language that agents' configuration files are written in. */
export interface Format {
  readonly parse: (text: string) => Parsed;
  /** Sets these fields of the table at `keys`, making it if need be. The caller reads the result back. */
  readonly edits: (text: string, keys: readonly string[], fields: Fields) => TextEdit[];
}
