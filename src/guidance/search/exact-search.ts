// `stablehand search`: exact filters and a substring, with the results of the method's search-yaml.py.
import { Buffer } from 'node:buffer';
import type { Source } from '../../workspace/source';
import { fieldsOf, textOf, textOfAll, type Fields } from './fields';
import { holds, type Filter } from './filter';

const PREVIEW_LENGTH = 400;
const PREVIEW_BYTES = 4 * PREVIEW_LENGTH;

export interface Criteria {
  readonly filters: readonly Filter[];
  readonly query?: string;
  readonly sortBy?: string;
  readonly order?: 'asc' | 'desc';
}

export interface Match {
  readonly source: Source;
  readonly fields: Fields;
}

export function searchExactly(
  sources: Iterable<Source>,
  { filters, query = '', sortBy, order }: Criteria,
): Match[] {
  const needle = query.toLowerCase();
  const matches: Match[] = [];
  for (const source of sources) {
    const match = { source, fields: fieldsOf(source) };
    if (filters.every((filter) => holds(filter, match.fields)) && contains(match, needle))
      matches.push(match);
  }
  return sortBy === undefined ? matches : sorted(matches, sortBy, order === 'asc' ? 1 : -1);
}

function contains({ source, fields }: Match, needle: string): boolean {
  if (needle === '') return true;
  // The body is compared trimmed, and with plain line ends.
  if (!/^\s|\s$|[\r\n]/.test(needle) && bodyBytes(source)?.includes(needle)) return true;
  return `${bodyOf(source)} ${textOfAll(fields)}`.toLowerCase().includes(needle);
}

/** As text, which orders ISO dates. Documents without the field come last, whatever the direction. */
function sorted(matches: readonly Match[], key: string, direction: number): Match[] {
  const lacks = ({ fields }: Match): boolean => (fields[key] ?? null) === null;
  const keyed = matches
    .filter((match) => !lacks(match))
    .map((match) => ({ match, text: textOf(match.fields[key]) }));
  keyed.sort((a, b) => (a.text === b.text ? 0 : a.text < b.text ? -direction : direction));
  return [...keyed.map(({ match }) => match), ...matches.filter(lacks)];
}

export function bodyOf(source: Source): string {
  return tidied(source.body);
}

/** The body, cut at 400 characters. */
export function previewOf(source: Source): string {
  const start = tidied(bodyBytes(source)?.toString('utf8', 0, PREVIEW_BYTES) ?? '');
  const shortened = cut(start);
  return shortened === start ? cut(bodyOf(source)) : shortened;
}

function cut(text: string): string {
  let end = 0;
  for (let count = 0; count < PREVIEW_LENGTH; count++) end += (text.codePointAt(end) ?? 0) > 0xffff ? 2 : 1;
  return end < text.length ? `${text.slice(0, end)}…` : text;
}

function tidied(text: string): string {
  return text.replace(/\r\n?/g, '\n').trim();
}

/** The body without decoding it, where that is possible. */
function bodyBytes(source: Source): Buffer | undefined {
  const { bytes, encoding, frontmatter, top } = source;
  if (encoding.charset !== 'utf8' || encoding.flaw || frontmatter.bodyStart > top.length) return undefined;
  return bytes.subarray(encoding.markLength + Buffer.byteLength(top.slice(0, frontmatter.bodyStart)));
}
