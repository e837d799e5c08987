import { t } from '@vscode/l10n';
import { joinPath } from '../workspace/files';
import type { Item } from '../workspace/item';
import { refuse, type Refusal } from '../workspace/plan';
import { shelfHolding, shelvesIn, unitName } from '../workspace/shelves';
import type { Snapshot } from '../workspace/snapshot';
import { audit } from './audit';
import { brainstorm } from './brainstorm';
import { cadence } from './cadence';
import { epic, work } from './epic';
import { feature } from './feature';
import { goal } from './goal';
import { issue } from './issue';
import { standing } from './knowledge';
import { refactor } from './refactor';
import { withRevising } from './review/revising';
import { roadmap } from './roadmap';
import { ROUTE_WORKFLOWS } from './route';
import type { Workflow } from './workflow';

/** Every kind of work, in the order that lists show them. */
export const WORKFLOWS: readonly Workflow[] = [
  feature,
  issue,
  audit,
  roadmap,
  refactor,
  epic,
  work,
  goal,
  brainstorm,
  cadence,
  ...ROUTE_WORKFLOWS,
].map(withRevising);

/** The work, and the documents that outlive it. */
export const ALL_WORKFLOWS: readonly Workflow[] = [...WORKFLOWS, standing];

/** Enough to find an item again after its files have changed. */
export type ItemRef = Pick<Item, 'id' | 'kind' | 'root' | 'path'>;

export function workflowOf(kind: string): Workflow {
  const workflow = ALL_WORKFLOWS.find(({ kinds }) => kinds.includes(kind));
  if (!workflow) throw new RangeError(`No workflow reads items of kind ${kind}`);
  return workflow;
}

export function readItem(snapshot: Snapshot, { id, kind, root, path }: ItemRef): Item | Refusal {
  const workflow = workflowOf(kind);
  const shelf = shelfHolding(shelvesIn(root, workflow), path);
  const unitPath = shelf ? joinPath(shelf.path, unitName(shelf, path)) : path;
  const entry = snapshot.entry(unitPath);
  const items = entry ? workflow.read(snapshot, { root, path: unitPath, ...entry }) : [];
  return items.find((item) => item.id === id) ?? refuse(t('{0} no longer exists.', id));
}

export function isRefusal(found: Item | Refusal): found is Refusal {
  return found.kind === 'refusal';
}
