// What the agent gets for an item whose next step is not its own.
import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { joinPath } from '../../workspace/files';
import { isOpen, type Item } from '../../workspace/item';
import type { Snapshot } from '../../workspace/snapshot';
import { listed, paragraphs } from './text';

const LISTED_FILES = 12;

/** The open work that a finding was promoted to, or that builds a roadmap item. Any other item is its own work. */
export function workFor(item: Item, items: readonly Item[]): Item {
  if (item.parent === undefined || !isOpen(item)) return item;
  const isWork = (each: Item): boolean =>
    each.root === item.root && each.parent === undefined && isOpen(each) && !!item.links?.includes(each.id);
  return items.find(isWork) ?? item;
}

/** Asks for an opinion and forbids changes, so that handing an item over never gets round its gate. */
export function opinionPrompt(snapshot: Snapshot, item: Item): string {
  const attention = joinPath(item.root, 'attention.md');
  const own = new Set([item.at.file, ...item.documents.map(({ path }) => path)]);
  return paragraphs([
    t('Look at {0}: {1}', oneLine(item.id), oneLine(item.title)),
    listed(t('Read first:'), [
      ...(snapshot.entry(attention) ? [attention] : []),
      ...[...own].slice(0, LISTED_FILES),
    ]),
    questionOn(item),
    t(
      'Say what you assume, and give evidence as file:line. Change no file and no status until I ask: I pass the gates myself.',
    ),
  ]);
}

function questionOn({ kind, next }: Item): string {
  if (!next) return t('It is closed. Sum up in a few lines what it says, then wait for my questions.');
  if (kind === 'finding')
    return t(
      'Check this finding against the code as it is now. Tell me whether it holds, what it reaches, and two or three ways to mend it, with the one that you recommend.',
    );
  return t(
    'The next step is mine: {0} ({1}). Read it against the code, and tell me what is wrong, missing or risky before I take that step.',
    oneLine(next.label),
    oneLine(next.reason),
  );
}
