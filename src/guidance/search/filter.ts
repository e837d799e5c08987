import { textOf, type Fields } from './fields';

export interface Filter {
  readonly key: string;
  /** True for `~=`: a part of a text, or a whole element of a list. */
  readonly partial: boolean;
  /** In lower case. One of them must match. */
  readonly values: readonly string[];
}

/** Undefined unless it is `key=value` or `key~=value`. */
export function parseFilter(written: string): Filter | undefined {
  const partial = written.includes('~=');
  const at = written.indexOf(partial ? '~=' : '=');
  const key = written.slice(0, Math.max(0, at)).trim();
  const value = written
    .slice(at + (partial ? 2 : 1))
    .trim()
    .toLowerCase();
  // `a!=b` and `a==b` would quietly match nothing.
  if (key === '' || /[!<>]$/.test(key) || (!partial && value.startsWith('='))) return undefined;
  const choices = value
    .split('|')
    .map((choice) => choice.trim())
    .filter((choice) => choice !== '');
  return { key, partial, values: choices.length > 0 ? choices : [value] };
}

export function holds({ key, partial, values }: Filter, fields: Fields): boolean {
  const field = fields[key];
  if (field === undefined || field === null) return false;
  if (partial && Array.isArray(field))
    return field.some((item) => values.includes(textOf(item).toLowerCase()));
  const text = textOf(field).toLowerCase();
  return partial ? values.some((value) => text.includes(value)) : values.includes(text);
}
