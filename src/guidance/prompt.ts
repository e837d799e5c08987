import { t } from '@vscode/l10n';
import { oneLine, truncate } from '../text/display';
import { labelOf, readChecklist, remarkOf, type Entry } from '../workflows/checklist/read';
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
    entry.state === 'passed' ? [] : [{ entry, index }],
  );
  // What failed, and what the person remarked, is never cut off.
  const shown = open
    .filter(
      ({ entry }, place) => place < LISTED_ENTRIES || entry.state === 'failed' || remarkOf(entry) !== '',
    )
    .map(({ entry, index }) => `${index + 1}. ${openEntry(entry)}`);
  const more = open.length > shown.length ? [t('and {0} more', open.length - shown.length)] : [];
  return listed(list === 'steps' ? t('Open steps:') : t('Open checks:'), [...shown, ...more]);
}

function openEntry(entry: Entry): string {
  const [label, remark] = [truncate(labelOf(entry), 160), remarkOf(entry)];
  if (entry.state !== 'failed') return remark ? t('{0} (remark: {1})', label, remark) : label;
  return remark ? t('{0} (failed: {1})', label, remark) : t('{0} (failed)', label);
}

export function listed(heading: string, lines: readonly string[]): string {
  return lines.length === 0 ? '' : [heading, ...lines.map((line) => `- ${oneLine(line)}`)].join('\n');
}

export function paragraphs(parts: readonly string[]): string {
  return `${parts.filter((part) => part !== '').join('\n\n')}\n`;
}
