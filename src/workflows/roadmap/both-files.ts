// One change to a roadmap's items, made in both of its files.
import { Buffer } from 'node:buffer';
import { t } from '@vscode/l10n';
import { lineEditsBetween } from '../../text/difference';
import { renderYaml } from '../../text/yaml/write';
import { fileName } from '../../workspace/files';
import type { Item } from '../../workspace/item';
import { createFile, editFile, planOf, refuse, refuseUnsafeEdit } from '../../workspace/plan';
import type { Action, FileChange, Plan, PlanDetails, Refusal } from '../../workspace/plan';
import { topOf } from '../../workspace/problem';
import type { Snapshot } from '../../workspace/snapshot';
import { Source } from '../../workspace/source';
import { newDocumentPath } from '../common/root-style';
import { slugOf } from '../common/unit';
import { entriesInText, entriesInYaml, fieldsOf, unitOf } from './entries';
import type { EntryFields, RoadmapEntry, RoadmapUnit } from './entries';
import { mainListings } from './listings';
import { afterSteps, type Step } from './rewrite';

export interface OpenRoadmap {
  readonly unit: RoadmapUnit;
  /** For a roadmap without an items file, the one that its text would give. */
  readonly items: Source;
  readonly entries: readonly RoadmapEntry[];
}

export interface ItemsChange extends PlanDetails {
  readonly description: string;
  readonly inItems: readonly Step[];
  readonly inText: readonly Step[];
  /** What the items file must say afterwards. It is read back, and the change refused if it does not. */
  readonly expected: readonly EntryFields[];
}

export function onRoadmap(roadmap: Item, plan: (open: OpenRoadmap) => Plan | Refusal): Action {
  return (snapshot: Snapshot) => {
    const unit = unitOf(snapshot, roadmap);
    if (!unit.location.isFolder) {
      const message = snapshot.entry(unit.location.path)
        ? t('This roadmap is a single file. Move it into a folder of its own to give it items.')
        : t('{0} no longer exists.', roadmap.id);
      return refuse(message, roadmap.at);
    }
    const items = unit.get('items') ?? itemsFromText(unit);
    const { obstacle } = items;
    if (obstacle)
      return refuse(t('{0} cannot be changed. {1}', fileName(items.path), obstacle.message), obstacle);
    return plan({ unit, items, entries: entriesInYaml(items) });
  };
}

function itemsFromText(unit: RoadmapUnit): Source {
  const document = unit.get('roadmap');
  const items = (document ? entriesInText(document, mainListings(document)) : []).map((entry) => ({
    slug: entry.slug,
    description: entry.description ?? entry.slug,
    depends_on: entry.dependsOn,
    status: entry.phase === 'unknown' ? entry.status : entry.phase,
    feature: entry.feature ?? null,
    minimal_loop: false,
    notes: entry.notes ?? null,
  }));
  const text = renderYaml({
    roadmap: slugOf(unit.location.name),
    created: document?.field('created'),
    items,
  });
  return new Source(newDocumentPath(unit, 'items.yaml'), Buffer.from(text));
}

export function planInBoth({ unit, items }: OpenRoadmap, change: ItemsChange): Plan | Refusal {
  const { description, inItems, inText, expected, ...details } = change;
  const written = afterSteps(items, inItems);
  const holds =
    JSON.stringify(entriesInYaml(written).map(fieldsOf)) === JSON.stringify(expected) &&
    written.problems.length <= items.problems.length;
  if (!holds) return refuseUnsafeEdit(topOf(items.path));

  const document = unit.get('roadmap');
  const edit = (before: Source, after: Source): FileChange | Refusal | undefined =>
    before.text === after.text && !before.obstacle
      ? undefined
      : editFile(before, lineEditsBetween(before.text, after.text), description);
  return planOf(details, [
    unit.get('items')
      ? edit(items, written)
      : createFile(unit.snapshot, items.path, written.text, t("create from the list in the roadmap's text")),
    document && edit(document, afterSteps(document, inText)),
  ]);
}

/** Gives a roadmap that lists its items only in its text an items file. */
export function createItemsFile(roadmap: Item): Action {
  return onRoadmap(roadmap, (open) =>
    planInBoth(open, {
      title: t('Create the items file of {0}', open.unit.location.name),
      description: '',
      inItems: [],
      inText: [],
      expected: open.entries.map(fieldsOf),
    }),
  );
}
