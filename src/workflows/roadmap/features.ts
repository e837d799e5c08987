// Which feature builds a roadmap item. Until its design is approved, only the feature says so.
import { joinPath } from '../../workspace/files';
import { documentPath, type Item } from '../../workspace/item';
import { slugOf } from '../common/unit';
import { readFeature } from '../feature/read';
import { FEATURE_FOLDERS } from '../feature/roles';
import type { RoadmapEntry, RoadmapUnit } from './entries';

/** For an action, which has no index to ask. */
export function featuresIn({ snapshot, location: { root } }: RoadmapUnit): Item[] {
  return FEATURE_FOLDERS.map((name) => joinPath(root, name)).flatMap((folder) =>
    snapshot
      .list(folder)
      .flatMap((entry) => readFeature(snapshot, { root, path: joinPath(folder, entry.name), ...entry })),
  );
}

/** `features` are those of the roadmap's root. A dropped one leaves its item free to start again. */
export function featureOf(
  unit: RoadmapUnit,
  entry: RoadmapEntry,
  features: readonly Item[],
): Item | undefined {
  const { slug, feature: named } = entry;
  const ids = [unit.location.name, slugOf(unit.location.name)].map((name) => `roadmap-item/${name}/${slug}`);
  // An agent's design may leave out the fields that the intent has.
  const intentNames = (feature: Item): boolean => {
    const path = slugOf(feature.name) === slug ? documentPath(feature, 'intent') : undefined;
    const intent = path === undefined ? undefined : unit.snapshot.source(path);
    return (
      intent !== undefined &&
      ids.includes(['roadmap-item', intent.field('roadmap'), intent.field('roadmap_item')].join('/'))
    );
  };
  const live = features.filter(({ phase }) => phase !== 'dropped' || entry.phase !== 'planned');
  return (
    live.find(({ name }) => name === named) ??
    live.find((feature) => ids.some((id) => feature.links?.includes(id)) || intentNames(feature)) ??
    live.find(({ name }) => slugOf(name) === named)
  );
}
