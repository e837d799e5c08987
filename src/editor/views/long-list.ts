import { t } from '@vscode/l10n';
import { childRow, icon, type Row } from './row';

const MOST_LISTED = 100;

/** The first of a list, and the rest folded: each unfolded row is compared on every change, and sent on a redraw. */
export function listRows<T>(parent: Row, all: readonly T[], rowOf: (parent: Row, each: T) => Row): Row[] {
  const first = all.slice(0, MOST_LISTED).map((each) => rowOf(parent, each));
  if (all.length <= MOST_LISTED) return first;
  const rest = childRow(parent, 'more', {
    label: t('More'),
    description: String(all.length - MOST_LISTED),
    iconPath: icon('ellipsis'),
    project: parent.project,
    root: parent.root,
    children: (row) => all.slice(MOST_LISTED).map((each) => rowOf(row, each)),
  });
  return [...first, rest];
}
