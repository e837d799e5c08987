import { OpenProject } from '../projects/open-project';
import type { Row } from './row';

/**
 * The rows that a tree has handed to the editor. While the editor redraws a row it drops clicks on it,
 * and an agent writes all the time, so an update names only the rows that look different.
 */
export class ShownRows {
  private readonly children = new Map<Row | undefined, Row[]>();

  constructor(private readonly build: (parent: Row | undefined) => Row[]) {}

  childrenOf(parent: Row | undefined): Row[] {
    let rows = this.children.get(parent);
    if (!rows) this.children.set(parent, (rows = this.build(parent)));
    return rows;
  }

  /** `all` when rows came, went or moved. */
  update(): Row[] | 'all' {
    const changed: Row[] = [];
    // A parent is listed before its children, so they are built from its new state.
    for (const [parent, shown] of this.children) {
      const fresh = this.build(parent);
      if (fresh.length !== shown.length || fresh.some(({ id }, index) => id !== shown[index]?.id)) {
        this.children.clear();
        return 'all';
      }
      shown.forEach((row, index) => {
        const next = { ...row, ...fresh[index] };
        if (!looksAlike(row, next)) changed.push(row);
        // In place, because the editor knows a row by its identity.
        Object.assign(row, next);
      });
    }
    return changed;
  }
}

/** Most of two rows is the very same item, which is then not looked into. */
function looksAlike(a: unknown, b: unknown): boolean {
  if (a === b || typeof a === 'function' || a instanceof OpenProject) return typeof a === typeof b;
  if (!isObject(a) || !isObject(b)) return false;
  // The editor's own classes keep their values behind getters.
  if ('toJSON' in a) return JSON.stringify(a) === JSON.stringify(b);
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => isUnseen(a, key) || looksAlike(a[key], b[key]))
  );
}

function isUnseen(owner: object, key: string): boolean {
  return (key === 'parent' || key === 'resourceUri') && 'collapsibleState' in owner;
}

function isObject(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null;
}
