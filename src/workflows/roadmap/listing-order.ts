// Adds an item to the list in the roadmap's text, and moves one within it.
import type { TextEdit } from '../../text/edits';
import { linesOf } from '../../text/lines';
import type { Source } from '../../workspace/source';
import { appendBefore } from '../common/append';
import type { Wording } from '../common/template';
import type { EntryFields } from './entries';
import { inlineText } from './inline-text';
import {
  cellOf,
  DASH,
  dependencyText,
  indentUnder,
  labelFor,
  leadOf,
  numberOf,
  worded,
} from './listing-parts';
import { itemSections, mainListings, type Column, type Listing } from './listings';
import type { Step } from './rewrite';
import { insertLines, moveSibling, usualGap } from './siblings';

const NOT_STARTED: Wording = { zh: '未启动', en: 'not started' };
const NUMBERED_MENTION = /(?<=第 ?|\b[Ii]tem )\d+(?=(?: ?条)? ?`([a-z\d-]+)`)/g;

export function addListing(fields: EntryFields): Step {
  return (document) => {
    const { text } = document;
    const all = mainListings(document);
    const last = all.at(-1);
    if (last) {
      const gap = usualGap(text, all) ?? (last.form === 'table' ? '\n' : '\n\n');
      return [insertLines(text, last.end, gap + listingText(document, all, fields))];
    }
    const section = itemSections(document).findLast(({ heading }) => heading.level > 1);
    return section ? [appendBefore(document, section.end, listingText(document, all, fields))] : [];
  };
}

function listingText(document: Source, all: readonly Listing[], fields: EntryFields): string {
  const { text } = document;
  const model = all.at(-1);
  const written = model && numberOf(text, model)?.value;
  const repeats = all.length > 1 && all.every((each) => numberOf(text, each)?.value === written);
  const values: Readonly<Record<Column, string>> = {
    number: String(Number(written ?? all.length) + (repeats ? 0 : 1)),
    slug: fields.slug,
    description: inlineText(fields.description),
    dependsOn: dependencyText(document, all, fields.dependsOn),
    status: 'planned',
    feature: worded(document, NOT_STARTED),
    notes: inlineText(fields.notes),
  };
  if (model?.columns) {
    const slug = emphasized(/^[*`]*/.exec(cellOf(text, model, 'slug')?.value ?? '')?.[0] ?? '', fields.slug);
    const cells = model.columns.map((column) => (column === 'slug' ? slug : column ? values[column] : '—'));
    return `| ${cells.join(' | ')} |`;
  }
  const lead = model ? leadOf(text, model) : { marker: '1. ', emphasis: '**', separator: DASH };
  const marker = lead.marker.replace(/(?<!\d)\d+(?=\D*$)/, (last) =>
    model && !written ? `${+last + 1}` : values.number,
  );
  const details = (['dependsOn', 'status', 'feature', 'notes'] as const)
    .filter((detail) => values[detail] !== '')
    .map((detail) => indentUnder(marker) + labelFor(document, all, detail) + values[detail]);
  const first =
    marker + emphasized(lead.emphasis, fields.slug) + (lead.separator ?? DASH) + values.description;
  return [first, ...(model?.form === 'heading' ? [''] : []), ...details].join('\n');
}

function emphasized(opening: string, word: string): string {
  return opening + word + opening.split('').reverse().join('');
}

/** Numbers that counted from 1 do so afterwards too. */
export function moveListing(document: Source, slug: string, anchor: string, side: 'above' | 'below'): Step[] {
  const all = mainListings(document);
  const indexOf = (wanted: string): number => all.findIndex((each) => each.slug === wanted);
  const move: Step = ({ text }) =>
    moveSibling(text, all, { from: indexOf(slug), beside: indexOf(anchor), side });
  const counted = all.every((each, index) => numberOf(document.text, each)?.value === String(index + 1));
  return counted ? [move, renumber, renumberMentions(all)] : [move];
}

function renumber(document: Source): TextEdit[] {
  const { text } = document;
  return mainListings(document).flatMap((listing, index) => {
    const number = numberOf(text, listing);
    const wanted = String(index + 1);
    if (!number || number.value === wanted) return [];
    const edit = { start: number.start, end: number.end, text: wanted };
    const growth = wanted.length - number.value.length;
    if (listing.form !== 'list' || growth === 0) return [edit];
    // Lines stay under an item only while they are indented as far as its text.
    const indent = indentUnder(leadOf(text, listing).marker);
    const shifts = [...linesOf(text, listing.start, listing.end)]
      .filter((line) => line.text.startsWith(indent))
      .map(({ start }) => ({ start, end: start + indent.length, text: ' '.repeat(indent.length + growth) }));
    return [edit, ...shifts];
  });
}

/** Prose such as "第 2 条 `export`" gives both the number and the slug, so it can follow. */
function renumberMentions(before: readonly Listing[]): Step {
  const numberIn = (listings: readonly Listing[], slug: string | undefined): string =>
    String(listings.findIndex((each) => each.slug === slug) + 1);
  return (document) => {
    const after = mainListings(document);
    return [...document.text.matchAll(NUMBERED_MENTION)]
      .filter(([number, slug]) => number === numberIn(before, slug))
      .map(({ 0: number, 1: slug, index }) => ({
        start: index,
        end: index + number.length,
        text: numberIn(after, slug),
      }));
  };
}
