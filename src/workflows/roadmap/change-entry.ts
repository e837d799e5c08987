import { t } from '@vscode/l10n';
import type { TextEdit } from '../../text/edits';
import { textAt } from '../../text/yaml/nodes';
import { setFields } from '../../text/yaml/write';
import { editFile, refuseUnsafeEdit, type FileChange, type Refusal } from '../../workspace/plan';
import { Source } from '../../workspace/source';
import { replaceStatusWord } from '../common/document';
import { entriesInYaml, type RoadmapEntry, type RoadmapUnit } from './entries';
import { addListedNote } from './listing-edits';
import { listingsOf } from './listings';

export interface EntryUpdate {
  readonly status: 'in-progress' | 'done' | 'dropped';
  readonly feature?: string;
  /** Added to the item's notes. */
  readonly note?: string;
}

/** Changes one item in whichever of the roadmap's two files exist. */
export function changeEntry(
  unit: RoadmapUnit,
  entry: RoadmapEntry,
  update: EntryUpdate,
): (FileChange | Refusal | undefined)[] {
  const description = t('set {0} to {1}', entry.slug, update.status);
  const document = unit.get('roadmap');
  return [
    changeItemsFile(entry, update, description),
    document && editFile(document, listingEdits(document, entry.slug, update), description),
  ];
}

function changeItemsFile(
  entry: RoadmapEntry,
  { status, feature, note }: EntryUpdate,
  description: string,
): FileChange | Refusal | undefined {
  const { source, node } = entry;
  if (!node) return undefined;
  const notes = note && [textAt(node, 'notes'), note].filter((part) => part !== undefined).join('; ');
  const change = editFile(
    source,
    setFields(source.text, node, { status, ...(feature && { feature }), ...(notes && { notes }) }),
    description,
  );
  if (change?.kind !== 'change' || !change.after) return change;

  const expected = entriesInYaml(source).map((each) => [
    each.slug,
    each.start === entry.start ? status : each.status,
  ]);
  const written = entriesInYaml(new Source(source.path, change.after)).map((each) => [
    each.slug,
    each.status,
  ]);
  return JSON.stringify(written) === JSON.stringify(expected)
    ? change
    : refuseUnsafeEdit(source.placeAt(entry.start));
}

function listingEdits(document: Source, slug: string, { status, feature, note }: EntryUpdate): TextEdit[] {
  const edits = listingsOf(document)
    .filter((listing) => listing.slug === slug)
    .flatMap((listing) => [
      ...(listing.status ? [replaceStatusWord(listing.status, status)] : []),
      ...(feature && listing.feature && !listing.feature.value.includes(feature)
        ? [{ start: listing.feature.start, end: listing.feature.end, text: feature }]
        : []),
    ]);
  const noted = note === undefined ? [] : addListedNote(slug, note)(document);
  return [...edits, ...noted].filter(({ start, end, text }) => document.text.slice(start, end) !== text);
}
