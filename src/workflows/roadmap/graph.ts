// A roadmap as a graph. It holds whatever the files say, cycles and unknown dependencies included.
import type { Item } from '../../workspace/item';
import { findCycles } from './cycles';
import { entriesOf, holdOn, type RoadmapEntry, type RoadmapUnit } from './entries';
import { featureOf } from './features';

export interface GraphNode {
  readonly entry: RoadmapEntry;
  readonly feature: Item | undefined;
  /** The dependencies that keep it from starting. */
  readonly blockedBy: readonly string[];
  /** The dependencies that name no item. */
  readonly unknown: readonly string[];
}

export interface RoadmapGraph {
  /** In the file's order. Of two with one slug, the first. */
  readonly nodes: readonly GraphNode[];
  /** What can start, best first: the minimal loop, what it waits for, then the file's order. */
  readonly ready: readonly string[];
  /** The longest run of open items that wait for one another, first to last. Empty unless it has two. */
  readonly chain: readonly string[];
  /** In each, an item depends on the next, and the last on the first. */
  readonly cycles: readonly (readonly string[])[];
}

/** `items` holds at least the features of the roadmap's root. */
export function graphOf(unit: RoadmapUnit, items: readonly Item[]): RoadmapGraph {
  const features = items.filter(({ kind, root }) => kind === 'feature' && root === unit.location.root);
  const bySlug = new Map<string, RoadmapEntry>();
  for (const entry of entriesOf(unit)) if (!bySlug.has(entry.slug)) bySlug.set(entry.slug, entry);
  const entries = [...bySlug.values()];
  const nodes = entries.map((entry) => ({
    entry,
    feature: featureOf(unit, entry, features),
    blockedBy:
      entry.phase === 'planned' ? entry.dependsOn.filter((slug) => bySlug.get(slug)?.phase !== 'done') : [],
    unknown: entry.dependsOn.filter((slug) => !bySlug.has(slug)),
  }));

  const open = entries.filter(({ phase }) => phase !== 'done' && phase !== 'dropped');
  const towardLoop = new Set(open.filter(({ minimalLoop }) => minimalLoop).map(({ slug }) => slug));
  for (const slug of towardLoop) for (const next of bySlug.get(slug)?.dependsOn ?? []) towardLoop.add(next);
  const rank = ({ slug, minimalLoop }: RoadmapEntry): number =>
    minimalLoop ? 0 : towardLoop.has(slug) ? 1 : 2;
  const held = holdOn(unit) !== undefined || unit.get('items')?.obstacle !== undefined;
  const ready = nodes
    .filter(
      ({ entry, feature, blockedBy }) =>
        !held && entry.phase === 'planned' && !feature && blockedBy.length === 0,
    )
    .sort((a, b) => rank(a.entry) - rank(b.entry))
    .map(({ entry }) => entry.slug);

  const cycles = findCycles(entries).map((cycle) => cycle.map(({ slug }) => slug));
  return { nodes, ready, chain: longestChain(open), cycles };
}

/** Peels off, round by round, the items that wait for none of the rest. A cycle is never reached. */
function longestChain(open: readonly RoadmapEntry[]): string[] {
  const rounds: RoadmapEntry[][] = [];
  const left = new Map(open.map((entry) => [entry.slug, entry]));
  for (;;) {
    const free = [...left.values()].filter(({ dependsOn }) => !dependsOn.some((slug) => left.has(slug)));
    if (free.length === 0) break;
    for (const { slug } of free) left.delete(slug);
    rounds.push(free);
  }
  const chain: RoadmapEntry[] = [];
  for (const round of rounds.toReversed()) {
    const link = round.find(({ slug }) => chain[0]?.dependsOn.includes(slug) ?? true);
    if (link) chain.unshift(link);
  }
  return chain.length > 1 ? chain.map(({ slug }) => slug) : [];
}
