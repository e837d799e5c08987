import { t } from '@vscode/l10n';
import { findItem } from '../../guidance/lookup';
import { isRefusal } from '../../workflows';
import type { Item } from '../../workspace/item';
import { Refused } from '../failures';
import type { Session } from '../session';

/** Looks only among those that suit, since a requirement often shares its slug with a feature. */
export function itemAmong(
  session: Session,
  id: string,
  suits: (item: Item) => boolean,
  wanted: string,
): Item {
  const found = findItem(session.index.items.filter(suits), id);
  if (!isRefusal(found)) return found;
  const other = findItem(session.index.items, id);
  throw new Refused(
    isRefusal(other) || suits(other) ? found : { message: t('{0} is not {1}.', other.id, wanted) },
  );
}
