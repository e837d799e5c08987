import { t } from '@vscode/l10n';
import { inboxOf } from '../guidance/inbox';
import { factsLabel, phaseLabel, progressLabel } from '../guidance/labels';
import { uniqueId } from '../guidance/lookup';
import { oneLine } from '../text/display';
import { countsAsWork } from '../workflows/knowledge/types';
import { isOpen, newestFirst, waitingOn, type Item } from '../workspace/item';
import { itemJson } from '../guidance/json';
import type { JsonOptions } from './options';
import type { Session } from './session';
import { alignedRows, placeText, print, printJson, say, styled, type Cell, type Style } from './terminal';

/** More closed work than this would scroll the open work off a terminal. */
const CLOSED_ON_A_TERMINAL = 5;

export function printStatus(session: Session, { json, all }: JsonOptions & { readonly all?: boolean }): void {
  const { items: everything, problems } = session.index;
  if (!session.isInUse) say(t('There is no CodeStable root in or above {0}.', session.folder));
  for (const problem of problems) say(`${placeText(problem)}: ${oneLine(problem.message)}`);
  if (json) {
    printJson({ items: everything.map(itemJson) });
    return;
  }
  const items = everything.filter(countsAsWork);
  if (items.length === 0 && session.roots.length > 0)
    say(t('There is no work yet. Start some with "stablehand new".'));

  const decisions = inboxOf(items, 'person');
  const closed = items.filter((item) => !isOpen(item)).sort(newestFirst);
  const shownClosed = all || !process.stdout.isTTY ? closed : closed.slice(0, CLOSED_ON_A_TERMINAL);
  const groups: readonly [string, Style, readonly Item[]][] = [
    [t('Needs your decision'), 'yellow', decisions],
    [t('Ready for the agent'), 'cyan', inboxOf(items, 'agent')],
    [
      t('Other open work'),
      'bold',
      items.filter((item) => isOpen(item) && (item.parent !== undefined || waitingOn(item) === null)),
    ],
    [t('Closed'), 'dim', shownClosed],
  ];
  const idOf = (item: Item): string => (session.roots.length > 1 ? uniqueId(item, items) : item.id);
  const blocks = groups
    .filter(([, , members]) => members.length > 0)
    .map(([heading, style, members]) =>
      [styled('bold', heading), ...alignedRows(members.map((item) => row(item, idOf(item), style)))].join(
        '\n',
      ),
    );
  if (blocks.length > 0) print(blocks.join('\n\n'));
  if (shownClosed.length < closed.length)
    print(styled('dim', `  ${t('and {0} more; --all lists them', closed.length - shownClosed.length)}`));
}

function row(item: Item, id: string, style: Style): Cell[] {
  return [
    { text: id },
    { text: phaseLabel(item.phase), style: item.phase === 'unknown' ? 'red' : style },
    { text: item.title, flexible: true },
    { text: factsLabel(item) ?? progressLabel(item) ?? '', style: 'dim' },
    { text: item.next?.reason ?? '', style: 'dim', flexible: true },
  ];
}
