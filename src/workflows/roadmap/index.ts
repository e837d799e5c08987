import { t } from '@vscode/l10n';
import { fileName, parentPath } from '../../workspace/files';
import { planOf, refuse, type Plan, type Refusal } from '../../workspace/plan';
import { gateOn } from '../common/approval';
import { changeDocument, dropOnMainDocument, setsStatus } from '../common/change-document';
import { itemWithSlug } from '../common/new-unit';
import { Unit } from '../common/unit';
import { newFeature } from '../feature/create';
import { readFeature } from '../feature/read';
import { FEATURE_FOLDERS } from '../feature/roles';
import type { GateAction, Request, Workflow } from '../workflow';
import { changeEntry } from './change-entry';
import { entriesOf, ROADMAP_ROLES, type RoadmapEntry, type RoadmapUnit } from './entries';
import { readRoadmap } from './read';
import { refuseWhileBlocked } from './write-back';

function withEntry(
  { snapshot, item }: Request,
  plan: (unit: RoadmapUnit, entry: RoadmapEntry) => Plan | Refusal,
): Plan | Refusal {
  const path = parentPath(item.path);
  const unit = new Unit(
    snapshot,
    { root: item.root, path, name: fileName(path), isFolder: true },
    ROADMAP_ROLES,
  );
  const entry = entriesOf(unit).find(({ slug }) => slug === item.name);
  return entry ? plan(unit, entry) : refuse(t('{0} no longer exists.', item.id));
}

/** Creates the item's feature. The item itself turns in-progress when that feature's design is approved. */
function startItem(request: Request): Plan | Refusal {
  const { snapshot, item, settings } = request;
  return withEntry(request, (unit, entry) => {
    const features = { folders: FEATURE_FOLDERS, read: readFeature };
    const started = itemWithSlug(snapshot, features, { root: item.root, slug: entry.slug, settings });
    if (started) return refuse(t('This item is already started, as {0}.', started.id), started.at);

    const origin = { roadmap: unit.location.name, roadmap_item: entry.slug };
    const create = newFeature({
      root: item.root,
      slug: entry.slug,
      summary: item.title,
      document: 'intent',
      origin,
      settings,
    });
    return refuseWhileBlocked(unit, entry) ?? create(snapshot);
  });
}

function dropItem(request: Request, note: string): Plan | Refusal {
  return withEntry(request, (unit, entry) => {
    if (!entry.node)
      return refuse(t('This roadmap has no items file to record the reason in.'), request.item.at);
    return planOf(
      { title: t('Drop {0}', request.item.id) },
      changeEntry(unit, entry, { status: 'dropped', note }),
    );
  });
}

function settingStatus(status: string, verb: () => string, title: (name: string) => string): GateAction {
  return ({ snapshot, item }) => {
    const main = snapshot.source(item.at.file);
    const change = changeDocument(main, { fields: { status }, description: setsStatus(status) });
    return planOf({ title: title(item.name), gate: gateOn([main], verb()) }, [change]);
  };
}

export const roadmap: Workflow = {
  kinds: ['roadmap', 'roadmap-item'],
  label: () => t('Roadmap'),
  essential: true,
  folders: ['roadmap'],
  read: readRoadmap,
  gates: {
    start: startItem,
    wait: startItem,
    complete: settingStatus(
      'completed',
      () => t('Complete'),
      (name) => t('Complete the roadmap {0}', name),
    ),
    resume: settingStatus(
      'active',
      () => t('Resume'),
      (name) => t('Resume the roadmap {0}', name),
    ),
  },
  drops: { roadmap: dropOnMainDocument, 'roadmap-item': dropItem },
};
