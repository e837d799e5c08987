import type { Item } from '../workspace/item';

const FREE_FORM = new Set(['epic', 'work', 'goal', 'brainstorm']);

/** For work whose phase, such as "active", does not tell what comes next. */
export function ownNextAction({ kind, next }: Item): string | undefined {
  return FREE_FORM.has(kind) ? next?.reason : undefined;
}
