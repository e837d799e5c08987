// Where the parts of a listing are written, and in what style.
import type { Span } from '../../text/edits';
import { endOfLine, startOfLine } from '../../text/lines';
import type { LabelledValue } from '../../text/markdown/scan';
import { cellsOf } from '../../text/markdown/table';
import type { Source } from '../../workspace/source';
import { languageOf } from '../common/root-style';
import type { Wording } from '../common/template';
import type { Column, Detail, Listing } from './listings';

export const DASH = ' — ';
const NONE: Wording = { zh: '无', en: 'none' };
const LABELS: Readonly<Record<Detail, Wording>> = {
  dependsOn: { zh: '- 依赖：', en: '- Depends on: ' },
  status: { zh: '- 状态：', en: '- Status: ' },
  feature: { zh: '- 对应 feature：', en: '- Feature: ' },
  notes: { zh: '- 备注：', en: '- Notes: ' },
};

export function worded(document: Source, wording: Wording): string {
  return wording[languageOf(document) ?? 'en'];
}

export function cellOf(text: string, listing: Listing, column: Column): LabelledValue | undefined {
  const { columns = [] } = listing;
  return cellsOf(text, { ...listing, cells: columns.map(String) })[columns.indexOf(column)];
}

export function numberOf(text: string, listing: Listing): LabelledValue | undefined {
  if (listing.form === 'table') {
    const cell = cellOf(text, listing, 'number');
    return cell && /^\d+$/.test(cell.value) ? cell : undefined;
  }
  const [, before = '', value] = /^([\s#]*)(\d+)[.)、]/.exec(text.slice(listing.start, listing.end)) ?? [];
  const start = listing.start + before.length;
  return value === undefined ? undefined : { value, start, end: start + value.length };
}

/** The first line of a listing that is no table row: `1. **slug** — description`. */
export interface Lead {
  /** The list marker or the heading's marks, with the number. */
  readonly marker: string;
  /** The emphasis that opens before the slug. */
  readonly emphasis: string;
  readonly slug: Span;
  /** Undefined where no description follows. */
  readonly separator: string | undefined;
  readonly description: Span;
}

export function leadOf(text: string, listing: Listing): Lead {
  const line = text.slice(listing.start, endOfLine(text, listing.start)).trimEnd();
  const [opening = '', marker = '', emphasis = ''] =
    /^(\s*(?:#{1,6}\s+|[-*+]\s+)?(?:\d+(?:\.\d+)*(?:[.)、]\s*|\s+))?)([*`]*)/.exec(line) ?? [];
  const slugStart = Math.max(0, line.indexOf(listing.slug, opening.length));
  const slugEnd = slugStart + listing.slug.length;
  const [skipped = '', closing = '', separator] =
    /^([*`]*)(\s*[:：—–]+\s*|\s+-\s+)/.exec(line.slice(slugEnd)) ?? [];
  const from = separator === undefined ? line.length : slugEnd + skipped.length;

  const labelsFollow = listing.status !== undefined && listing.status.start < listing.start + line.length;
  const rest = labelsFollow ? line.slice(from).replace(/(?<!\s)\s*[·|｜].*/, '') : line.slice(from);
  const description = closing.length < emphasis.length ? rest.replace(/\*\*$/, '') : rest;
  const at = (start: number, length: number): Span => ({
    start: listing.start + start,
    end: listing.start + start + length,
  });
  return {
    marker,
    emphasis,
    separator,
    slug: at(slugStart, listing.slug.length),
    description: at(from, description.length),
  };
}

export function indentUnder(marker: string): string {
  return marker.includes('#') ? '' : ' '.repeat(marker.length);
}

/** The start of a detail's line, without its indentation, as the other listings write it. */
export function labelFor(document: Source, listings: readonly Listing[], detail: Detail): string {
  const { text } = document;
  const written = listings.flatMap(({ [detail]: value }) =>
    value ? [text.slice(startOfLine(text, value.start), value.start).trimStart()] : [],
  );
  return written.find((label) => !/[·|｜]/.test(label)) ?? worded(document, LABELS[detail]);
}

/** Dependencies with the brackets, backticks and commas that the other listings use. */
export function dependencyText(
  document: Source,
  listings: readonly Listing[],
  slugs: readonly string[],
): string {
  const written = listings.flatMap(({ dependsOn }) => (dependsOn ? [dependsOn.value] : []));
  if (written.some((value) => /^\[[^\]]*\]$/.test(value))) return `[${slugs.join(', ')}]`;
  if (slugs.length === 0) return written.find((value) => /^[-—–]$/.test(value)) ?? worded(document, NONE);
  const bare = written.some((value) => listings.some(({ slug }) => slug === value));
  const comma = written.some((value) => /[\w`]、[\w`]/.test(value)) ? '、' : ', ';
  return slugs.map((slug) => (bare ? slug : `\`${slug}\``)).join(comma);
}
