import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { documentPath, type Item } from '../../workspace/item';
import type { UnitLocation } from '../../workspace/item-index';
import { planOf, refuse, type Plan, type Refusal } from '../../workspace/plan';
import { topOf } from '../../workspace/problem';
import type { Snapshot } from '../../workspace/snapshot';
import { changeDocument, setsStatus } from '../common/change-document';
import { statusOf } from '../common/document';
import { continueBrief, recordedStep } from '../common/freeform';
import { withApprovalReport } from '../common/reviews';
import { baseItem, closedBy, unknown, unlessObstructed } from '../common/state';
import { Unit, type Roles } from '../common/unit';
import type { Request, Workflow } from '../workflow';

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

/** On the file that the phase is read from. */
function dropGoal({ snapshot, item }: Request, reason: string): Plan | Refusal {
  const path = documentPath(item, 'state') ?? documentPath(item, 'goal');
  if (path === undefined) return refuse(t('{0} has no document to record that on.', item.id), item.at);
  const fields = { status: 'dropped', dropped_reason: reason };
  const change = changeDocument(snapshot.source(path), { fields, description: setsStatus('dropped') });
  return planOf({ title: t('Drop {0}', item.id) }, [change]);
}

export const goal: Workflow = {
  kinds: ['goal'],
  label: () => t('Goals'),
  folders: ['goals'],
  read: readGoal,
  briefs: { continue: continueBrief },
  drops: { goal: dropGoal },
};
