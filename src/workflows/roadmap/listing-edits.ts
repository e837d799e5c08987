// Changes to one item in the roadmap's text, in the layout that the text already has.
import { insertAt, type Span, type TextEdit } from '../../text/edits';
import { endOfLine, trimmedLineAt } from '../../text/lines';
import { plainText } from '../../text/markdown/inline';
import type { Source } from '../../workspace/source';
import { cellOf, DASH, dependencyText, indentUnder, labelFor, leadOf } from './listing-parts';
import { inlineText } from './inline-text';
import { mainListings, type Detail, type Listing } from './listings';
import type { Step } from './rewrite';
import { insertLines } from './siblings';

type ListingEdit = (document: Source, listing: Listing, all: readonly Listing[]) => TextEdit[];

/** An item that the text does not list has nothing to keep in step. */
function onListing(slug: string, edit: ListingEdit): Step {
  return (document) => {
    const all = mainListings(document);
    const listing = all.find((each) => each.slug === slug);
    return listing ? edit(document, listing, all) : [];
  };
}

function replace({ start, end }: Span, text: string): TextEdit {
  return { start, end, text };
}

/** A table without that column stays without it. */
function addDetail(detail: Detail, value: string): ListingEdit {
  return (document, listing, all) => {
    if (listing.form === 'table') return [];
    const { text } = document;
    const line = indentUnder(leadOf(text, listing).marker) + labelFor(document, all, detail) + value;
    const offset = listing.status && detail !== 'notes' ? endOfLine(text, listing.status.end) : listing.end;
    return [insertLines(text, offset, `\n${line}`)];
  };
}

/** A note runs to the end of its line, whatever marks it holds. */
function notesOf(text: string, { notes, form }: Listing): Span | undefined {
  return (
    notes && (form === 'table' ? notes : { start: notes.start, end: trimmedLineAt(text, notes.end).end })
  );
}

export function describeListing(slug: string, description: string): Step {
  return onListing(slug, ({ text }, listing) => {
    if (listing.form === 'table') {
      const cell = cellOf(text, listing, 'description');
      return cell ? [replace(cell, inlineText(description))] : [];
    }
    const lead = leadOf(text, listing);
    return [replace(lead.description, (lead.separator === undefined ? DASH : '') + inlineText(description))];
  });
}

export function setListedDependencies(slug: string, slugs: readonly string[]): Step {
  return onListing(slug, (document, listing, all) => {
    const value = dependencyText(document, all, slugs);
    const { dependsOn } = listing;
    if (dependsOn)
      return [replace(dependsOn, value + (/(?<!\s)\s*[(（].*/.exec(dependsOn.value)?.[0] ?? ''))];
    return slugs.length === 0 ? [] : addDetail('dependsOn', value)(document, listing, all);
  });
}

/** A note that says something other than the items file did is its author's to keep. */
export function setListedNotes(slug: string, before: string | undefined, after: string): Step {
  const words = (text: string): string => text.replace(/[`\s]|[。.]$/g, '');
  return onListing(slug, (document, listing, all) => {
    const { text } = document;
    const notes = notesOf(text, listing);
    if (!notes) return after === '' ? [] : addDetail('notes', inlineText(after))(document, listing, all);
    const written = words(plainText(text.slice(notes.start, notes.end)));
    if (written !== words(before ?? '') && !/^[-—–]?$/.test(written)) return [];
    return [replace(notes, after === '' ? '—' : inlineText(after))];
  });
}

export function addListedNote(slug: string, note: string): Step {
  return onListing(slug, (document, listing, all) => {
    const notes = notesOf(document.text, listing);
    if (!notes) return addDetail('notes', inlineText(note))(document, listing, all);
    const isBlank = /^[-—–]?$/.test(document.text.slice(notes.start, notes.end));
    return [isBlank ? replace(notes, inlineText(note)) : insertAt(notes.end, `; ${inlineText(note)}`)];
  });
}

/** In its own listing, in dependencies, and wherever the text quotes it as code. */
export function renameListing(from: string, to: string): Step {
  return (document) => {
    const { text } = document;
    const places = mainListings(document).flatMap((listing) => {
      if (listing.slug !== from) return [listing.dependsOn];
      return [listing.form === 'table' ? cellOf(text, listing, 'slug') : leadOf(text, listing).slug];
    });
    return [...text.matchAll(/[\w-]+/g)].flatMap(({ 0: word, index: start }) => {
      if (word !== from) return [];
      const end = start + word.length;
      const quoted = text[start - 1] === '`' && text[end] === '`';
      const listed = places.some((place) => place && place.start <= start && end <= place.end);
      return quoted || listed ? [{ start, end, text: to }] : [];
    });
  };
}
