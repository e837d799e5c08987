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
        const before = looksOf(row);
        // In place, because the editor knows a row by its identity.
        if (looksOf(Object.assign(row, fresh[index])) !== before) changed.push(row);
      });
    }
    return changed;
  }
}

function looksOf(row: Row): string {
  return JSON.stringify({ ...row, parent: undefined, resourceUri: undefined }, (_, value: unknown) =>
    value instanceof OpenProject ? undefined : value,
  );
}
