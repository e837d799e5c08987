import { newestFirst, waitingOn, type Actor, type Item } from '../workspace/item';

/** What waits on the person or the agent, newest first. An audit or a roadmap speaks for its parts. */
export function inboxOf(items: readonly Item[], actor: Actor): Item[] {
  return items.filter((item) => item.parent === undefined && waitingOn(item) === actor).sort(newestFirst);
}
