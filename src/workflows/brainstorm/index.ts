import { t } from '@vscode/l10n';
import type { Item } from '../../workspace/item';
import type { UnitLocation } from '../../workspace/item-index';
import { topOf } from '../../workspace/problem';
import type { Snapshot } from '../../workspace/snapshot';
import { baseItem, closedBy, optionalStep, unlessObstructed } from '../common/state';
import { isLooseDocument, Unit, type Roles } from '../common/unit';
import type { Workflow } from '../workflow';

const BRAINSTORM_ROLES = { brainstorm: {} } as const satisfies Roles<string>;

function readBrainstorm(snapshot: Snapshot, location: UnitLocation): Item[] {
  if (!location.isFolder && !isLooseDocument(location)) return [];
  const unit = location.isFolder ? new Unit(snapshot, location, BRAINSTORM_ROLES) : undefined;
  const main = unit ? unit.get('brainstorm') : snapshot.source(location.path);
  const next = optionalStep(
    'read',
    t('Open'),
    t('It can become a feature or a roadmap'),
    topOf(main?.path ?? location.path),
  );
  const state = closedBy(main) ?? { phase: 'idea', next };
  return [
    baseItem({
      kind: 'brainstorm',
      location,
      main,
      state: unlessObstructed(state, [main]),
      documents: unit?.documents,
    }),
  ];
}

export const brainstorm: Workflow = {
  kinds: ['brainstorm'],
  label: () => t('Brainstorms'),
  folders: ['brainstorms'],
  read: readBrainstorm,
};
