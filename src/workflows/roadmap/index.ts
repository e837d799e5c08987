import { t } from '@vscode/l10n';
import { planOf, refuse, type Plan, type Refusal } from '../../workspace/plan';
import { gateOn } from '../common/approval';
import { changeDocument, dropOnMainDocument, setsStatus } from '../common/change-document';
import type { GateAction, Request, Workflow } from '../workflow';
import { changeEntry } from './change-entry';
import { entriesOf, unitOf, type RoadmapEntry, type RoadmapUnit } from './entries';
import { readRoadmap } from './read';
import { startEntry } from './start';

function withEntry(
  { snapshot, item }: Request,
  plan: (unit: RoadmapUnit, entry: RoadmapEntry) => Plan | Refusal,
): Plan | Refusal {
  const unit = unitOf(snapshot, item);
  const entry = entriesOf(unit).find(({ slug }) => slug === item.name);
  return entry ? plan(unit, entry) : refuse(t('{0} no longer exists.', item.id));
}

function startItem(request: Request): Plan | Refusal {
  return withEntry(request, (unit, entry) => startEntry(unit, entry, request.settings));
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
    'open-feature': startItem,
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
