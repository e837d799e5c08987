import { isOpen, newestFirst, type Item } from '../../workspace/item';

/** The unfinished tasks: the one that the person last picked, then the newest. Cadence itself stores no pick. */
export function tasksToResume(items: readonly Item[], picked?: string): Item[] {
  return items
    .filter((item) => item.kind === 'task' && isOpen(item))
    .sort((a, b) => Number(b.id === picked) - Number(a.id === picked) || newestFirst(a, b));
}
