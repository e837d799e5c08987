import { oneLine } from '../../text/display';
import { itemsAt, namesAt, textAt, type YamlMap } from '../../text/yaml/nodes';
import { fileName } from '../../workspace/files';
import type { Source } from '../../workspace/source';
import type { Roles, Unit } from '../common/unit';
import { isPartial, meaningOf, statusWord } from '../common/vocabulary';
import { listingsOf } from './listings';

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
  readonly source: Source;
  readonly start: number;
  /** Undefined in a roadmap that has no items file. */
  readonly node?: YamlMap;
}

/** From the items file; without one, from the list in the roadmap's own text. */
export function entriesOf(unit: RoadmapUnit): RoadmapEntry[] {
  const source = unit.get('items');
  if (source) return entriesInYaml(source);
  const document = unit.get('roadmap');
  if (!document) return [];
  return listingsOf(document).map(({ slug, description, start, ...listing }) => {
    const status = listing.status?.value;
    const feature = /\d{4}-\d\d-\d\d-[\w-]+/.exec(listing.feature?.value ?? '')?.[0];
    return {
      slug,
      description,
      status,
      feature,
      phase: phaseOf(status, feature),
      dependsOn: [],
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
