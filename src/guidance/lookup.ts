import { t } from '@vscode/l10n';
import { oneLine } from '../text/display';
import { slugOf } from '../workflows/common/unit';
import { isStandingItem } from '../workflows/knowledge/types';
import type { Item } from '../workspace/item';
import { refuse, type Refusal } from '../workspace/plan';
import { phaseLabel } from './labels';

/** Finds an item by its id, `ROOT:ID`, or any slug that only one item has. */
export function findItem(items: readonly Item[], wanted: string): Item | Refusal {
  const [, root, id = wanted] = /^([^:]+):(.*)$/.exec(wanted) ?? [];
  const inRoot = items.filter((item) => item.root === root);
  const [pool, name] = inRoot.length > 0 ? [inRoot, id] : [items, wanted];

  const exact = pool.filter((item) => item.id === name);
  const matches =
    exact.length > 0 ? exact : pool.filter((item) => shortNames(item).includes(name.replace(/\/$/, '')));
  // A requirement, a note or a roadmap's item often shares its slug with the work that it stands beside.
  const work = matches.filter((item) => !isStandingItem(item) && item.kind !== 'roadmap-item');
  const [first, second] = work.length > 0 ? work : matches;
  if (!first) return refuse(t('No item is called "{0}". "stablehand status" lists them.', oneLine(wanted)));
  if (!second) return first;
  const names = matches.slice(0, 10).map((item) => uniqueId(item, items));
  return refuse(t('"{0}" could be any of: {1}', oneLine(wanted), oneLine(names.join(', '))));
}

function shortNames({ id, kind, name, path, parent }: Item): string[] {
  const below = id.slice(kind.length + 1);
  const names = [
    name,
    slugOf(name),
    below,
    slugOf(below),
    `${kind}/${slugOf(name)}`,
    `${kind}/${slugOf(below)}`,
  ];
  return parent === undefined ? [...names, path] : names;
}

export function uniqueId(item: Item, items: readonly Item[]): string {
  return items.some(({ id, root }) => id === item.id && root !== item.root)
    ? `${item.root}:${item.id}`
    : item.id;
}

/** Every word of the query occurs in the item's title, id, phase, severity or tags. */
export function matchesFilter(item: Item, query: string): boolean {
  const text = [item.title, item.id, item.phase, phaseLabel(item.phase), item.severity, ...(item.tags ?? [])]
    .join(' ')
    .toLowerCase();
  return query
    .toLowerCase()
    .split(/\s+/)
    .every((word) => text.includes(word));
}

/** The findings of an audit, or the items of a roadmap. Another root may hold the same id. */
export function partsOf(items: readonly Item[], whole: Pick<Item, 'id' | 'root'>): Item[] {
  return items.filter(({ parent, root }) => parent === whole.id && root === whole.root);
}
