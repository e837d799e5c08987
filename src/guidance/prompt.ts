import { t } from '@vscode/l10n';
import { oneLine, truncate } from '../text/display';
import { labelOf, readChecklist } from '../workflows/checklist/read';
import type { Brief, Request } from '../workflows/workflow';
import { joinPath } from '../workspace/files';
import type { NextStep } from '../workspace/item';

const LISTED_ENTRIES = 12;

/** Names files instead of pasting them: the agent reads them as they are when it starts. */
export function promptFor(request: Request, next: NextStep, { task, write }: Brief): string {
  const { snapshot, item } = request;
  const attention = joinPath(item.root, 'attention.md');
  const own = item.documents
    .filter(({ path, role }) => role !== undefined || path === item.at.file)
    .map(({ path }) => path);
  return paragraphs([
    t('Work on {0}: {1}', oneLine(item.id), item.title),
    t('Stage: {0} ({1})', next.action, oneLine(next.reason)),
    listed(t('Read first:'), [...(snapshot.entry(attention) ? [attention] : []), ...own]),
    task,
    openEntries(request),
    listed(t('Write to:'), write),
    t(
      'Follow the CodeStable conventions and the language of the other documents. Stop when this stage is done: I pass the gates myself.',
    ),
  ]);
}

function openEntries({ snapshot, item }: Request): string {
  if (item.checklist === undefined || item.phase === 'design') return '';
  const checklist = readChecklist(snapshot.source(item.checklist));
  const list = checklist.steps.some(({ state }) => state !== 'passed') ? 'steps' : 'checks';
  const open = checklist[list].flatMap((entry, index) =>
    entry.state === 'passed' ? [] : [`${index + 1}. ${truncate(labelOf(entry), 160)}`],
  );
  const shown =
    open.length > LISTED_ENTRIES
      ? [...open.slice(0, LISTED_ENTRIES), t('and {0} more', open.length - LISTED_ENTRIES)]
      : open;
  return listed(list === 'steps' ? t('Open steps:') : t('Open checks:'), shown);
}

export function listed(heading: string, lines: readonly string[]): string {
  return lines.length === 0 ? '' : [heading, ...lines.map((line) => `- ${oneLine(line)}`)].join('\n');
}

export function paragraphs(parts: readonly string[]): string {
  return `${parts.filter((part) => part !== '').join('\n\n')}\n`;
}
