import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { plainText } from '../../text/markdown/inline';
import { itemsAt, namesAt, textAt, type YamlMap } from '../../text/yaml/nodes';
import { fileName, parentPath } from '../../workspace/files';
import type { Item } from '../../workspace/item';
import { refuse, type Refusal } from '../../workspace/plan';
import type { Snapshot } from '../../workspace/snapshot';
import type { Source } from '../../workspace/source';
import { meaningIn, statusOf, statusPlace } from '../common/document';
import { Unit, type Roles } from '../common/unit';
import { isPartial, meaningOf, statusWord } from '../common/vocabulary';
import { listingsOf, type Listing } from './listings';

export const ROADMAP_ROLES = {
  roadmap: { docTypes: ['roadmap', 'roadmap-plan'] },
  items: { format: 'yaml' },
  'approval-report': {},
} as const satisfies Roles<string>;

export type RoadmapUnit = Unit<keyof typeof ROADMAP_ROLES>;
export type EntryPhase = 'planned' | 'in-progress' | 'done' | 'dropped' | 'unknown';

/** One item of a roadmap. */
export interface RoadmapEntry {
  readonly slug: string;
  readonly description: string | undefined;
  readonly status: string | undefined;
  readonly phase: EntryPhase;
  /** The name of its feature's unit. */
  readonly feature: string | undefined;
  readonly dependsOn: readonly string[];
  readonly minimalLoop: boolean;
  readonly notes: string | undefined;
  readonly source: Source;
  readonly start: number;
  /** Undefined in a roadmap that has no items file. */
  readonly node?: YamlMap;
}

/** What a person may edit of an item. */
export interface EntryFields {
  readonly slug: string;
  readonly description: string;
  readonly dependsOn: readonly string[];
  readonly minimalLoop: boolean;
  readonly notes: string;
}

export function fieldsOf({
  slug,
  description = '',
  dependsOn,
  minimalLoop,
  notes = '',
}: RoadmapEntry): EntryFields {
  return { slug, description, dependsOn, minimalLoop, notes };
}

/** The unit of a roadmap, or of one of its items. */
export function unitOf(snapshot: Snapshot, item: Item): RoadmapUnit {
  const path = item.kind === 'roadmap-item' ? parentPath(item.path) : item.path;
  const isFolder = snapshot.entry(path)?.isFolder ?? false;
  return new Unit(snapshot, { root: item.root, path, name: fileName(path), isFolder }, ROADMAP_ROLES);
}

export function isPaused(main: Source | undefined): boolean {
  return /^(?:paused|on-hold|已?暂停)/.test(statusWord(statusOf(main) ?? ''));
}

/** Why none of the roadmap's items may start, if that is so. */
export function holdOn(unit: RoadmapUnit): Refusal | undefined {
  const main = unit.get('roadmap') ?? unit.get('items');
  if (!main) return undefined;
  const { name } = unit.location;
  if (meaningIn(main) === 'dropped')
    return refuse(t('The roadmap {0} is dropped, so its items cannot start.', name), statusPlace(main));
  return isPaused(main)
    ? refuse(t('The roadmap {0} is paused. Resume it to start an item.', name), statusPlace(main))
    : undefined;
}

/** From the items file; without one, from the list in the roadmap's own text. */
export function entriesOf(unit: RoadmapUnit): RoadmapEntry[] {
  const source = unit.get('items');
  if (source) return entriesInYaml(source);
  const document = unit.get('roadmap');
  return document ? entriesInText(document, listingsOf(document)) : [];
}

export function entriesInText(document: Source, listings: readonly Listing[]): RoadmapEntry[] {
  const slugs = new Set(listings.map(({ slug }) => slug));
  return listings.map(({ slug, description, start, ...listing }) => {
    // A remark in brackets may name an item that is no dependency.
    const named = listing.dependsOn?.value.replace(/[(（].{0,300}?[)）]/g, '').match(/[\w-]+/g) ?? [];
    const status = listing.status?.value;
    const feature = /\d{4}-\d\d-\d\d-[\w-]+/.exec(listing.feature?.value ?? '')?.[0];
    return {
      slug,
      description,
      status,
      feature,
      phase: phaseOf(status, feature),
      dependsOn: named.filter((word) => slugs.has(word)),
      minimalLoop: false,
      notes: listing.notes && plainText(listing.notes.value),
      source: document,
      start,
    };
  });
}

export function entriesInYaml(source: Source): RoadmapEntry[] {
  const nodes = itemsAt(source.data, 'items') ?? itemsAt(source.data, 'sub_features') ?? [];
  return nodes.filter((node) => node.kind === 'map').map((node, index) => fromYaml(source, node, index));
}

function fromYaml(source: Source, node: YamlMap, index: number): RoadmapEntry {
  const status = textAt(node, 'status');
  const named = textAt(node, 'feature');
  const feature = named && fileName(named.replace(/\/$/, ''));
  const description = textAt(node, 'description', 'title', 'name');
  return {
    slug: oneLine(textAt(node, 'slug', 'id') ?? `item-${index + 1}`),
    description: description && oneLine(description),
    status,
    phase: phaseOf(status, feature),
    feature,
    dependsOn: namesAt(node, 'depends_on'),
    minimalLoop: /^(?:true|yes)$/i.test(textAt(node, 'minimal_loop') ?? ''),
    notes: textAt(node, 'notes'),
    source,
    start: node.start,
    node,
  };
}

export function phaseOf(status: string | undefined, feature: string | undefined): EntryPhase {
  const word = statusWord(status ?? 'planned');
  const meaning = meaningOf(status);
  if (meaning === 'finished') return 'done';
  if (meaning === 'dropped') return 'dropped';
  if (/^(?:in-progress|active|doing|wip|进行中)$/.test(word) || isPartial(status)) return 'in-progress';
  if (/^(?:planned|pending|todo|not-started|backlog|未|待|计划)/.test(word)) return 'planned';
  if (meaning === 'other') return 'unknown';
  return feature === undefined ? 'planned' : 'in-progress';
}

/** The slugs that keep an item from starting. One that names no item is as open as any. */
export function openDependencies(entry: RoadmapEntry, entries: readonly RoadmapEntry[]): string[] {
  return entry.dependsOn.filter((slug) => entries.find((other) => other.slug === slug)?.phase !== 'done');
}
