// The entries of a scan, and the person's choice on each.
import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import type { Span } from '../../text/edits';
import { escapeMarkdown, plainText } from '../../text/markdown/inline';
import { headingLines } from '../../text/markdown/scan';
import { documentPath, type Item } from '../../workspace/item';
import { editFile, planOf, refuse, type Action } from '../../workspace/plan';
import { topOf } from '../../workspace/problem';
import type { Source } from '../../workspace/source';

/** The number and title together name an entry, so a stale lens cannot mark another. */
export interface EntryName {
  readonly number: number;
  readonly title: string;
}

export interface ScanEntry extends EntryName {
  readonly choice: 'taken' | 'skipped' | undefined;
  readonly reason: string;
  readonly start: number;
  /** From the end of the title to the end of the heading. */
  readonly mark: Span;
}

export type Selection =
  { readonly choice: 'taken' } | { readonly choice: 'skipped'; readonly reason: string };

const NUMBER = /^(?:\[#?(\d+)\]|#(\d+))[\s:：.]*/;
const MARK =
  /(?<!\s)\s*(?:(?:[✓✔✅☑]\uFE0F?\s*)?[✗✘❌]\uFE0F?(?<reason>.*)|[✓✔✅☑]\uFE0F?(?:\s*[(（].{0,300}[)）])?)$/dsu;

export function scanEntries({ text, frontmatter }: Source): ScanEntry[] {
  return [...headingLines(text, frontmatter.bodyStart)].flatMap((heading) => {
    const [label, bracketed, plain] = NUMBER.exec(heading.text) ?? [];
    if (label === undefined || heading.level !== 3) return [];
    // A mark inside code is part of the title.
    const mark = MARK.exec(heading.text.replace(/`[^`]*`/g, (code) => '`'.repeat(code.length)));
    const titleEnd = mark?.index ?? heading.text.length;
    const reasonStart = mark?.indices?.groups?.reason?.[0];
    const offset = text.indexOf(heading.text, heading.start);
    return {
      number: Number(bracketed ?? plain),
      title: plainText(heading.text.slice(label.length, titleEnd)),
      choice: mark ? (reasonStart === undefined ? 'taken' : 'skipped') : undefined,
      reason:
        reasonStart === undefined ? '' : plainText(heading.text.slice(reasonStart)).replace(/^[\s:：—]+/, ''),
      start: heading.start,
      mark: { start: offset + titleEnd, end: offset + heading.text.length },
    } as const;
  });
}

export function takenHeading(number: number, title: string): string {
  return `### [${number}] ${escapeMarkdown(title.replace(/[✓✔✅☑✗✘❌]/gu, ''))} ✓`;
}

/** Once a design is approved, the selection is history. */
export function canSelect({ kind, phase }: Item): boolean {
  return kind === 'refactor' && (phase === 'scan' || phase === 'design');
}

export function selectEntry(
  item: Item,
  wanted: Partial<EntryName> & { number: number },
  selection: Selection,
): Action {
  return (snapshot) => {
    const path = item.kind === 'refactor' ? documentPath(item, 'scan') : undefined;
    if (path === undefined) return refuse(t('{0} has no scan.', item.id), item.at);
    const scan = snapshot.source(path);
    if (scan.obstacle) return refuse(scan.obstacle.message, scan.obstacle);
    if (!canSelect(item)) return refuse(t('{0} is past selecting entries.', item.id), item.at);

    const [entry, twin] = scanEntries(scan).filter(
      ({ number, title }) => number === wanted.number && title === (wanted.title ?? title),
    );
    if (!entry) return refuse(t('The scan has no entry {0}, or it has changed.', wanted.number), topOf(path));
    if (twin)
      return refuse(
        t('Two entries have the number {0}. Renumber one.', twin.number),
        scan.placeAt(twin.start),
      );
    const reason = selection.choice === 'skipped' ? oneLine(selection.reason) : '';
    if (selection.choice === 'skipped' && reason === '')
      return refuse(t('Skipping an entry needs a reason.'));

    const isSo = entry.choice === selection.choice && entry.reason === reason;
    const [title, text] =
      selection.choice === 'taken'
        ? [t('Take entry {0} of {1}', entry.number, item.name), ' ✓']
        : [t('Skip entry {0} of {1}', entry.number, item.name), ` ✗ ${escapeMarkdown(reason)}`];
    return planOf({ title }, [editFile(scan, isSo ? [] : [{ ...entry.mark, text }], entry.title + text)]);
  };
}
