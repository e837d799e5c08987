import { t } from '@vscode/l10n';
import { entryRefs, type EntryRef } from '../workflows/checklist/mark';
import { readChecklist, type ListName } from '../workflows/checklist/read';
import type { Item } from '../workspace/item';
import { refuse, type Refusal } from '../workspace/plan';
import { topOf } from '../workspace/problem';
import type { Snapshot } from '../workspace/snapshot';

/** An item's Nth step or check, counted from 1. */
export function numberedEntry(
  snapshot: Snapshot,
  item: Item,
  list: ListName,
  number: number,
): EntryRef | Refusal {
  if (item.checklist === undefined) return refuse(t('{0} has no checklist.', item.id), item.at);
  const source = snapshot.source(item.checklist);
  if (source.obstacle) return refuse(source.obstacle.message, source.obstacle);

  const refs = entryRefs(source.path, readChecklist(source), list);
  const message =
    list === 'steps'
      ? t('There is no step {0}; the checklist has {1}.', number, refs.length)
      : t('There is no check {0}; the checklist has {1}.', number, refs.length);
  return refs[number - 1] ?? refuse(message, topOf(source.path));
}
