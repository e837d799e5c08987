import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { inList } from '../../text/phrases';
import { joinPath } from '../../workspace/files';
import type { Item } from '../../workspace/item';
import { refuse, type FileChange, type Refusal } from '../../workspace/plan';
import type { Snapshot } from '../../workspace/snapshot';
import type { Source } from '../../workspace/source';
import { slugOf, Unit } from '../common/unit';
import { changeEntry } from './change-entry';
import { entriesOf, openDependencies, ROADMAP_ROLES, type RoadmapEntry, type RoadmapUnit } from './entries';

export interface WriteBack {
  readonly changes: readonly (FileChange | Refusal | undefined)[];
  readonly advice: readonly string[];
}

/**
 * Moves the roadmap item that a feature builds. One of the feature's `documents` names the item;
 * failing that, the item names the feature.
 */
export function writeBack(
  snapshot: Snapshot,
  feature: Item,
  documents: readonly (Source | undefined)[],
  status: 'in-progress' | 'done',
): WriteBack {
  const naming = documents.find((source) => source?.field('roadmap') && source.field('roadmap_item'));
  const [roadmap, slug] = [naming?.field('roadmap'), naming?.field('roadmap_item')];

  for (const unit of roadmapsIn(snapshot, feature.root)) {
    const { name } = unit.location;
    if (naming && roadmap !== name && roadmap !== slugOf(name)) continue;
    const obstacle = naming && (unit.get('items') ?? unit.get('roadmap'))?.obstacle;
    if (obstacle) return { changes: [refuse(obstacle.message, obstacle)], advice: [] };
    const entries = entriesOf(unit);
    const entry = entries.find((each) => (naming ? each.slug === slug : each.feature === feature.name));
    if (entry) return move(unit, entry, { feature: feature.name, status });
  }
  const advice = naming
    ? [
        t(
          'The roadmap item {0} does not exist, so no roadmap changes.',
          oneLine(`${roadmap ?? ''}/${slug ?? ''}`),
        ),
      ]
    : [];
  return { changes: [], advice };
}

function move(
  unit: RoadmapUnit,
  entry: RoadmapEntry,
  update: { feature: string; status: 'in-progress' | 'done' },
): WriteBack {
  if (entry.phase === 'dropped' || (entry.phase === 'done' && update.status !== 'done')) {
    return {
      changes: [],
      advice: [t('The roadmap item {0} is already {1}, and stays so.', entry.slug, entry.phase)],
    };
  }
  const blocked =
    entry.phase === 'planned' && update.status === 'in-progress'
      ? refuseWhileBlocked(unit, entry)
      : undefined;
  return { changes: blocked ? [blocked] : changeEntry(unit, entry, update), advice: [] };
}

export function refuseWhileBlocked(unit: RoadmapUnit, entry: RoadmapEntry): Refusal | undefined {
  const entries = entriesOf(unit);
  const waiting = openDependencies(entry, entries);
  if (waiting.length === 0) return undefined;
  const first = entries.find(({ slug }) => slug === waiting[0]) ?? entry;
  const message = t(
    'The roadmap item {0} cannot start before these are done: {1}.',
    entry.slug,
    oneLine(inList(waiting)),
  );
  return refuse(message, first.source.placeAt(first.start));
}

export function roadmapsIn(snapshot: Snapshot, root: string): RoadmapUnit[] {
  const folder = joinPath(root, 'roadmap');
  return snapshot
    .list(folder)
    .filter(({ isFolder }) => isFolder)
    .map(
      ({ name }) =>
        new Unit(snapshot, { root, name, path: joinPath(folder, name), isFolder: true }, ROADMAP_ROLES),
    );
}
