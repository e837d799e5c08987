import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { phaseLabel } from '../../guidance/labels';
import { isUpdatable } from '../../guidance/prompt/standing';
import { truncate } from '../../text/display';
import { escapeMarkdown } from '../../text/markdown/inline';
import { inList } from '../../text/phrases';
import { isIndex, isRetired, shelfOf, type Shelf } from '../../workflows/knowledge/types';
import type { Item } from '../../workspace/item';
import { reviewCommand } from '../commands/review';
import { openCommand } from '../navigation';
import type { Target } from '../projects/open-project';
import { titleWidth } from '../settings';
import { childRow, icon, type Row } from '../views/row';

/** A label takes its colour only from a file decoration, so a dimmed row has an address in this scheme. */
const DIMMED_SCHEME = 'stablehand-retired';
const LISTED_COMMITS = 20;
const SHAPES: Readonly<Record<Shelf, string>> = {
  requirement: 'target',
  architecture: 'type-hierarchy',
  trick: 'wand',
  explore: 'telescope',
  learning: 'mortar-board',
  decision: 'law',
  adr: 'law',
  lesson: 'mortar-board',
  note: 'note',
};

export function registerRowColours(): vscode.Disposable {
  const dimmed = new vscode.FileDecoration(undefined, undefined, new vscode.ThemeColor('disabledForeground'));
  return vscode.window.registerFileDecorationProvider({
    provideFileDecoration: ({ scheme }) => (scheme === DIMMED_SCHEME ? dimmed : undefined),
  });
}

/** `commits` are those that made it stale. */
export function documentRow(parent: Row, { project, item }: Target, commits: readonly string[] = []): Row {
  const isStale = commits.length > 0;
  const staleness = commits.length === 1 ? t('stale, 1 commit') : t('stale, {0} commits', commits.length);
  const isUsual = /^(?:current|active)$/.test(item.phase);
  const facts = [isUsual ? undefined : phaseLabel(item.phase), isStale ? staleness : undefined].filter(
    (fact) => fact,
  );
  const opening = openCommand(t('Open'), project, item.at);
  const commitRows = (row: Row): Row[] =>
    commits.map((commit) =>
      childRow(row, commit, { label: commit, tooltip: commit, iconPath: icon('git-commit') }),
    );
  return childRow(parent, item.path, {
    // Cut only where something must be read after it.
    label: facts.length > 0 ? truncate(item.title, titleWidth()) : item.title,
    description: facts.join(' · '),
    accessibilityInformation: { label: inList([item.title, ...facts]) },
    tooltip: tooltipOf(item, commits),
    iconPath: icon(isIndex(item) ? 'book' : SHAPES[shelfOf(item)], colourOf(item, isStale)),
    resourceUri: isRetired(item)
      ? vscode.Uri.from({ scheme: DIMMED_SCHEME, path: `/${item.path}` })
      : undefined,
    contextValue: isUpdatable(item)
      ? `reviewable updatable ${item.kind}`
      : isRetired(item)
        ? 'reviewable'
        : 'reviewable note',
    command: item.kind === 'requirement' ? reviewCommand(t('Review'), project, item) : opening,
    children: isStale ? commitRows : undefined,
    project,
    root: item.root,
    item,
  });
}

function colourOf(item: Item, isStale: boolean): string | undefined {
  if (isRetired(item)) return 'disabledForeground';
  if (item.problems.some(({ severity }) => severity === 'error')) return 'list.errorForeground';
  return isStale || item.next?.actor === 'person' ? 'list.warningForeground' : undefined;
}

function tooltipOf(item: Item, commits: readonly string[]): vscode.MarkdownString {
  const facts = [phaseLabel(item.phase), item.date, item.tags?.join(', ')].filter((fact) => fact).join(' · ');
  const lines = [
    facts,
    item.next?.reason,
    ...item.problems.slice(0, 3).map(({ message }) => message),
    item.id,
  ];
  const listed = commits.slice(0, LISTED_COMMITS).map((commit) => `- ${escapeMarkdown(commit)}`);
  return new vscode.MarkdownString(
    [
      `**${escapeMarkdown(item.title)}**`,
      ...lines.flatMap((line) => (line ? [escapeMarkdown(line)] : [])),
      ...(listed.length > 0
        ? [t('The code that it describes has changed since its review:'), listed.join('\n')]
        : []),
    ].join('\n\n'),
  );
}
