// Handoffs and journal entries: written once, and then only read.
import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { plainText } from '../../text/markdown/inline';
import { labelledValue, labelPattern } from '../../text/markdown/scan';
import { joinPath, parentPath } from '../../workspace/files';
import { newestFirst, type Item } from '../../workspace/item';
import type { UnitLocation } from '../../workspace/item-index';
import type { Snapshot } from '../../workspace/snapshot';
import type { Source } from '../../workspace/source';
import { baseItem, closed } from '../common/state';
import { dateOf, isLooseDocument } from '../common/unit';
import { DECISIONS_FOLDER, HANDOFFS_FOLDER, JOURNAL_FOLDER, ROUTE_HOME, type JournalType } from './layout';
import { readSession } from './session';

const TITLE_LINES = 30;
const HANDOFF_TITLE = /^#[^\S\r\n]+Handoff[^\S\r\n]*[:：](.*)/im;

export function readHandoff(snapshot: Snapshot, location: UnitLocation): Item[] {
  if (!isLooseDocument(location)) return [];
  const source = snapshot.source(location.path);
  const title = HANDOFF_TITLE.exec(firstLines(source))?.[1];
  // Other tools archive other things here.
  if (title === undefined && !/-handoff\.md$/i.test(location.name) && !readSession(snapshot)) return [];
  const item = recordOf('handoff', location, source);
  const group = /[\w-]+/.exec(labelled(source, 'Spec Group') ?? '')?.[0];
  const links = group?.startsWith('sg-') ? [`spec-group/${group}`] : undefined;
  return [{ ...item, title: plainText(title ?? '') || item.title, links }];
}

export function readJournalEntry(snapshot: Snapshot, location: UnitLocation): Item[] {
  if (!isLooseDocument(location) || location.name.endsWith('.template.md')) return [];
  const source = snapshot.source(location.path);
  const item = recordOf('journal', location, source);
  const isDecision = parentPath(location.path) === DECISIONS_FOLDER;
  const hasTwin = isDecision && snapshot.entry(joinPath(JOURNAL_FOLDER, location.name));
  const type =
    source.field('type') ?? labelled(source, '(?:Journal )?Type') ?? (isDecision ? 'decision-record' : '');
  const id = hasTwin ? `journal/decisions/${item.name}` : item.id;
  return [{ ...item, id, status: oneLine(type) || undefined }];
}

/** By the dates that they give. */
export function handoffsOf(snapshot: Snapshot): Item[] {
  return snapshot
    .list(HANDOFFS_FOLDER)
    .flatMap((entry) =>
      readHandoff(snapshot, { ...entry, root: ROUTE_HOME, path: joinPath(HANDOFFS_FOLDER, entry.name) }),
    )
    .sort(newestFirst);
}

export function journalTypeLabel(type: JournalType): string {
  return { investigation: t('Investigation'), 'decision-record': t('Decision record'), hotfix: t('Hotfix') }[
    type
  ];
}

function recordOf(kind: string, location: UnitLocation, main: Source): Item {
  const item = baseItem({ kind, location, main, state: closed('recorded') });
  return { ...item, date: dateOf(labelled(main, 'Date') ?? '') ?? item.date };
}

function firstLines({ text }: Source): string {
  return text.split(/\r\n|\r|\n/, TITLE_LINES).join('\n');
}

function labelled(source: Source, label: string): string | undefined {
  const top = firstLines(source);
  return labelledValue(top, labelPattern(label), 0, top.length)?.value;
}
