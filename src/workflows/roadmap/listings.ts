// A roadmap's text repeats each item, as an entry of a list, a sub-heading or a row of a table.
import type { Span } from '../../text/edits';
import { endOfLine } from '../../text/lines';
import type { Table } from '../../text/markdown/blocks';
import { plainText } from '../../text/markdown/inline';
import { labelledValue, labelPattern, type LabelledValue } from '../../text/markdown/scan';
import { sectionsOf, type Section } from '../../text/markdown/sections';
import { cellsOf } from '../../text/markdown/table';
import type { Source } from '../../workspace/source';
import { STATUS_LABEL } from '../common/document';
import { nestShallowBullets } from '../common/lists';

export type Detail = 'dependsOn' | 'status' | 'feature' | 'notes';
export type Column = Detail | 'number' | 'slug' | 'description';

/** Its span is whole lines, without the last line end. */
export interface Listing extends Span, Readonly<Record<Detail, LabelledValue | undefined>> {
  readonly slug: string;
  readonly description: string | undefined;
  readonly form: 'list' | 'heading' | 'table';
  /** What each cell of a table's row holds. */
  readonly columns?: readonly (Column | undefined)[];
}

const ITEMS_SECTION = /子 ?feature|sub-?features?|^items|feature (?:list|清单)/i;
const SLUG_AND_DESCRIPTION = /^`?([a-z\d]+(?:-[a-z\d]+)*)`?(?:$|\s*[:：—–(（]+\s*|\s+-\s+)(.*)/;
const LABELS: Readonly<Record<Detail, RegExp>> = {
  dependsOn: labelPattern('(?:前置)?依赖', 'depends[ _]on', 'dependencies'),
  status: STATUS_LABEL,
  feature: labelPattern('(?:对应 ?)?feature'),
  notes: labelPattern('备注', 'notes?'),
};
const HEADERS: readonly (readonly [Column, RegExp])[] = [
  ['slug', /slug|子 ?feature|sub-?feature|^item/i],
  ['status', /状态|status/i],
  ['feature', /^(?:对应 ?)?feature$/i],
  ['description', /说明|描述|一句话|description|summary/i],
  ['dependsOn', /依赖|depend/i],
  ['notes', /备注|^notes?$/i],
  ['number', /^(?:#|序号|no\.?)$/i],
];

export function itemSections(document: Source): Section[] {
  return document.sections.filter(({ title }) => ITEMS_SECTION.test(title));
}

/** The listings that give a status, and so can stand for an item. */
export function listingsOf(document: Source): Listing[] {
  // An earlier heading, such as that of a contract, may mention sub-features too.
  for (const section of itemSections(document)) {
    const listings = listingsIn(document, section).filter(({ status }) => status);
    if (listings.length > 0) return listings;
  }
  return [];
}

/** The one list that edits keep in step, with or without statuses. Other tables may name items too. */
export function mainListings(document: Source): Listing[] {
  const sections = itemSections(document).map((section) => listingsIn(document, section));
  const all = sections.flat();
  const model = all.find(({ status }) => status) ?? all[0];
  const layout = (listing: Listing | undefined): string => [listing?.form, listing?.columns].join();
  const seen = new Set<string>();
  const alike = (sections.find((listings) => model && listings.includes(model)) ?? []).filter(
    (listing) => layout(listing) === layout(model) && !seen.has(listing.slug) && seen.add(listing.slug),
  );
  // Below a list that gives statuses, a bullet without one is prose.
  return model?.status ? alike.slice(0, alike.findLastIndex(({ status }) => status) + 1) : alike;
}

function listingsIn(document: Source, section: Section): Listing[] {
  const { text } = document;
  return [
    ...sectionsOf(section.blocks, section.end).flatMap(({ title, heading, end }) =>
      inProse(text, 'heading', title, { start: heading.start, end }),
    ),
    ...nestShallowBullets(text, section.blocks).flatMap((block) => {
      if (block.kind === 'table') return inTable(text, block);
      return block.kind === 'list'
        ? block.items.flatMap((item) => inProse(text, 'list', item.text.split('\n', 1).join(), item))
        : [];
    }),
  ];
}

function inProse(text: string, form: Listing['form'], lead: string, span: Span): Listing[] {
  const [, slug, description] = SLUG_AND_DESCRIPTION.exec(plainText(lead)) ?? [];
  if (!slug || /^(?:status|feature|notes?)$/.test(slug)) return [];
  const leadEnd = endOfLine(text, span.start);
  // The first line comes last, since a description may hold words that look like a label.
  const details = detailsBy(
    (detail) =>
      labelledValue(text, LABELS[detail], leadEnd, span.end) ??
      labelledValue(text, LABELS[detail], span.start, leadEnd),
  );
  return [
    {
      slug,
      description: description === '' ? undefined : description,
      form,
      ...tight(text, span),
      ...details,
    },
  ];
}

function inTable(text: string, { header, rows }: Table): Listing[] {
  const named = header.map((cell) => HEADERS.find(([, title]) => title.test(plainText(cell)))?.[0]);
  const columns = named.map((column, index) => {
    if (named.indexOf(column) !== index) return undefined;
    return column === 'feature' && !named.includes('slug') ? 'slug' : column;
  });
  return rows.flatMap((row) => {
    const cells = cellsOf(text, row);
    const cell = (column: Column): LabelledValue | undefined => cells[columns.indexOf(column)];
    const slug = SLUG_AND_DESCRIPTION.exec(plainText(cell('slug')?.value ?? ''))?.[1];
    const written = cell('description');
    const description = written && plainText(written.value);
    return slug
      ? [{ slug, description, form: 'table', columns, ...tight(text, row), ...detailsBy(cell) }]
      : [];
  });
}

function detailsBy(find: (detail: Detail) => LabelledValue | undefined): Pick<Listing, Detail> {
  return {
    dependsOn: find('dependsOn'),
    status: find('status'),
    feature: find('feature'),
    notes: find('notes'),
  };
}

function tight(text: string, { start, end }: Span): Span {
  return { start, end: endOfLine(text, start + text.slice(start, end).trimEnd().length) };
}
