import { notesPathOf } from '../workflows/review/notes-file';
import { isWithin } from '../workspace/files';
import { waitingOn, type Item } from '../workspace/item';

/** Tells which items have come to a gate since it last looked, each once. */
export class GateArrivals {
  /** An item that is gone or unreadable keeps its entry: an agent may be halfway through rewriting it. */
  private readonly standings = new Map<string, string>();

  constructor(items: readonly Item[]) {
    this.take(items);
  }

  take(items: readonly Item[]): Item[] {
    const arrived: Item[] = [];
    // An audit or a roadmap speaks for its parts.
    for (const item of items.filter(({ parent, phase }) => parent === undefined && phase !== 'unknown')) {
      const key = `${item.root}:${item.id}`;
      const gate = waitingOn(item) === 'person' ? (item.next?.action ?? '') : '';
      if (gate !== '' && gate !== this.standings.get(key)) arrived.push(item);
      this.standings.set(key, gate);
    }
    return arrived;
  }

  /** The person changed these files, so where that has left their items is no news. */
  excuse(items: readonly Item[], changed: readonly string[]): void {
    if (changed.length === 0) return;
    const isChanged = (own: string): boolean =>
      changed.some((path) => isWithin(path, own) || isWithin(path, notesPathOf(own)));
    this.take(items.filter((item) => [item, ...item.documents].some(({ path }) => isChanged(path))));
  }
}
