import { basename } from 'node:path';
import { t } from '@vscode/l10n';
import { findItem } from '../../guidance/lookup';
import type { CodeHost } from '../../rules/code/check-code';
import { listCode } from '../../rules/code/code-files';
import { NodeCodeHistory } from '../../system/node-code-history';
import { pause } from '../../system/pause';
import { isRefusal } from '../../workflows';
import type { Item } from '../../workspace/item';
import { ROOT_NAMES } from '../../workspace/roots';
import { Refused, type Session } from '../session';

export interface RootOptions {
  readonly root?: string;
}

export function rootFor({ roots }: Session, { root }: RootOptions): string {
  return root ?? roots[0] ?? ROOT_NAMES[0];
}

export function codeHost({ folder, project, settings }: Session): CodeHost {
  const history = new NodeCodeHistory(folder);
  const files: CodeHost['files'] = () => listCode(project.files, history, pause, basename(folder));
  return { history, files, pause, today: settings.today };
}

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
