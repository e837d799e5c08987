import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import type { Item } from '../../workspace/item';
import type { UnitLocation } from '../../workspace/item-index';
import { topOf } from '../../workspace/problem';
import type { Snapshot } from '../../workspace/snapshot';
import { statusOf } from '../common/document';
import { continueBrief, recordedStep } from '../common/freeform';
import { withApprovalReport } from '../common/reviews';
import { baseItem, closedBy, unknown, unlessObstructed } from '../common/state';
import { Unit, type Roles } from '../common/unit';
import type { Workflow } from '../workflow';

const GOAL_ROLES = {
  goal: {},
  state: { format: 'yaml' },
  'approval-report': {},
} as const satisfies Roles<string>;

function readGoal(snapshot: Snapshot, location: UnitLocation): Item[] {
  if (!location.isFolder) return [];
  const unit = new Unit(snapshot, location, GOAL_ROLES);
  // Agents keep state.yaml up to date and often forget goal.md.
  const record = unit.get('state') ?? unit.get('goal');
  const found = record
    ? (closedBy(record) ?? { phase: 'active', next: recordedStep(record) })
    : unknown(t('This goal has neither goal.md nor state.yaml.'), topOf(location.path));

  const state = withApprovalReport(unlessObstructed(found, [record]), unit.get('approval-report'));
  const item = baseItem({
    kind: 'goal',
    location,
    main: unit.get('goal') ?? record,
    state,
    documents: unit.documents,
  });
  return [{ ...item, title: oneLine(record?.field('objective') ?? item.title), status: statusOf(record) }];
}

export const goal: Workflow = {
  kinds: ['goal'],
  label: () => t('Goals'),
  folders: ['goals'],
  read: readGoal,
  briefs: { continue: continueBrief },
};
