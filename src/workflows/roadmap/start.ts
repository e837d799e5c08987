import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import type { Item } from '../../workspace/item';
import { planOf, refuse, type Action, type Plan, type Refusal } from '../../workspace/plan';
import { itemWithSlug } from '../common/new-unit';
import { newFeature } from '../feature/create';
import { readFeature } from '../feature/read';
import { FEATURE_FOLDERS } from '../feature/roles';
import type { Settings } from '../workflow';
import { entriesOf, holdOn, unitOf, type RoadmapEntry, type RoadmapUnit } from './entries';
import { featureOf, featuresIn } from './features';
import { graphOf } from './graph';
import { refuseWhileBlocked } from './write-back';

/**
 * Creates the item's feature, or leads to the one that it has. The item itself turns in-progress when that
 * feature's design is approved.
 */
export function startEntry(unit: RoadmapUnit, entry: RoadmapEntry, settings: Settings): Plan | Refusal {
  const { snapshot, location } = unit;
  const { slug, description = slug } = entry;
  const started = featureOf(unit, entry, featuresIn(unit));
  if (started) {
    const title = t('{0} is already started, as {1}', slug, started.id);
    return planOf({ title, reveal: started.at, creates: started.id }, []);
  }
  const at = entry.source.placeAt(entry.start);
  if (entry.phase !== 'planned')
    return refuse(
      t('There is no feature "{0}". Give the name of its folder, or null.', oneLine(entry.feature ?? slug)),
      at,
    );
  const refusal = holdOn(unit) ?? refuseWhileBlocked(unit, entry);
  if (refusal) return refusal;

  const place = { root: location.root, slug, settings };
  const twin = itemWithSlug(snapshot, { folders: FEATURE_FOLDERS, read: readFeature }, place);
  if (twin) {
    const message = t(
      '{0} has this slug already. If it builds this item, give it "roadmap" and "roadmap_item"; if not, rename the item.',
      twin.id,
    );
    return refuse(message, twin.at);
  }
  const origin = { roadmap: location.name, roadmap_item: slug };
  return newFeature({ ...place, summary: description, document: 'intent', origin })(snapshot);
}

/** Starts the ready item that comes first, or the one named. */
export function startNext(roadmap: Item, settings: Settings, slug?: string): Action {
  return (snapshot) => {
    const unit = unitOf(snapshot, roadmap);
    const obstacle = (unit.get('items') ?? unit.get('roadmap'))?.obstacle;
    if (obstacle) return refuse(obstacle.message, obstacle);
    const wanted = slug ?? graphOf(unit, featuresIn(unit)).ready[0];
    const entry = entriesOf(unit).find((each) => each.slug === wanted);
    if (entry) return startEntry(unit, entry, settings);
    if (slug !== undefined) return refuse(t('{0} no longer exists.', slug));
    return (
      holdOn(unit) ?? refuse(t('No item of {0} is ready: each is started, blocked or closed.', roadmap.id))
    );
  };
}
