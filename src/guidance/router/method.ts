import { GROUPS_FOLDER, ROUTE_HOME } from '../../workflows/route/layout';
import { readSession } from '../../workflows/route/session';
import type { Item } from '../../workspace/item';
import type { Snapshot } from '../../workspace/snapshot';

export type Method = 'codestable' | 'route' | 'cadence';

/** What the router knows of a project. */
export interface Situation {
  readonly snapshot: Snapshot;
  readonly roots: readonly string[];
  readonly items: readonly Item[];
}

/** The way of working in which new work starts. Undefined in a project that has none. */
export function methodOf({ snapshot, roots, items }: Situation): Method | undefined {
  if (roots.length > 0) return 'codestable';
  if (snapshot.entry(GROUPS_FOLDER)?.isFolder || readSession(snapshot)) return 'route';
  if (items.some(({ kind }) => kind === 'task')) return 'cadence';
  return items.some(({ root }) => root === ROUTE_HOME) ? 'route' : undefined;
}
