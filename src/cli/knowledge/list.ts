import { t } from '@vscode/l10n';
import { itemJson, relatedJson } from '../../guidance/json';
import { phaseLabel } from '../../guidance/labels';
import { uniqueId } from '../../guidance/lookup';
import { relatedTo, relatedToText, type RelatedGroup } from '../../guidance/related';
import { staleCommits } from '../../guidance/staleness';
import { checkCode } from '../../rules/code/check-code';
import { citingOf } from '../../rules/code/citations';
import { configured } from '../../rules/config';
import { documentAt } from '../../rules/documents';
import { oneLine } from '../../text/display';
import {
  inShelfOrder,
  isRetired,
  isStandingItem,
  shelfLabel,
  shelfOf,
  SHELVES,
  type Shelf,
} from '../../workflows/knowledge/types';
import { codeHost } from '../code-host';
import type { JsonOptions } from '../options';
import type { Session } from '../session';
import { alignedRows, print, printJson, printSections, say, styled, type Section } from '../terminal';

export interface ListOptions extends JsonOptions {
  readonly type?: Shelf;
}

export async function printKnowledge(session: Session, { json, type }: ListOptions): Promise<void> {
  const all = session.index.items;
  const items = all
    .filter((item) => isStandingItem(item) && (type ?? shelfOf(item)) === shelfOf(item))
    .sort(inShelfOrder);
  const snapshot = session.project.snapshot();
  const citing = items
    .flatMap(({ path }) => documentAt(snapshot, path) ?? [])
    .flatMap((document) => citingOf(document) ?? []);
  const stale = staleCommits(configured(snapshot, await checkCode(snapshot, citing, codeHost(session))));
  if (json) {
    printJson({
      items: items.map((item) => ({
        ...itemJson(item),
        type: shelfOf(item),
        staleSince: stale.get(item.path) ?? [],
      })),
    });
    return;
  }
  if (items.length === 0) say(t('There is nothing yet. "stablehand capture" writes a note.'));
  const sections = SHELVES.map((shelf): Section => {
    const members = items.filter((item) => shelfOf(item) === shelf);
    const rows = alignedRows(
      members.map((item) => {
        const style = isRetired(item) ? 'dim' : undefined;
        const isStale = stale.has(item.path);
        return [
          { text: uniqueId(item, all), style },
          { text: isStale ? t('stale') : phaseLabel(item.phase), style: isStale ? 'yellow' : 'dim' },
          { text: item.title, style, flexible: true },
        ];
      }),
    );
    const lines = members.flatMap(({ path }, index) => [
      rows[index] ?? '',
      ...(stale.get(path) ?? []).map((commit) => styled('dim', `      ${commit}`)),
    ]);
    return [shelfLabel(shelf), lines];
  });
  printSections(sections);
}

export function printRelated({ project, index }: Session, text: string, { json }: JsonOptions): void {
  const groups = relatedToText(project.snapshot(), index.items, text);
  if (json) printJson({ related: relatedJson(groups) });
  else if (groups.length > 0) print(relatedText(groups));
  else say(t('Nothing related was found.'));
}

/** After new work is created. It goes to standard error, so `--json` stays one value. */
export function sayRelated({ project, index }: Session, id: string | undefined): void {
  const item = index.items.find((each) => each.id === id);
  const groups = item ? relatedTo(project.snapshot(), index.items, item) : [];
  if (groups.length > 0) say(`\n${relatedText(groups)}`);
}

export function relatedSections(groups: readonly RelatedGroup[]): Section[] {
  return groups.map(({ heading, entries }) => [
    oneLine(heading),
    alignedRows(
      entries.map(({ id, phase, title }) => [
        { text: id },
        { text: phase, style: 'dim' },
        { text: title, flexible: true },
      ]),
    ),
  ]);
}

function relatedText(groups: readonly RelatedGroup[]): string {
  return relatedSections(groups)
    .map(([heading, lines]) => [heading, ...lines].join('\n'))
    .join('\n\n');
}
