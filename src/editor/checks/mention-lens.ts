// From code back to knowledge: one lens in a source file that documents mention.
import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { groupMentions, mentionSummary, type Mention, type Sort } from '../../guidance/mentions';
import { truncate } from '../../text/display';
import { trimmedLineAt } from '../../text/lines';
import { plainText } from '../../text/markdown/inline';
import { fileName } from '../../workspace/files';
import type { Snapshot } from '../../workspace/snapshot';
import { inert, notify } from '../messages';
import { openPlace } from '../navigation';
import type { OpenProject } from '../projects/open-project';
import type { Projects } from '../projects/projects';
import { showsMentionLens } from '../settings';
import { pause } from '../../system/pause';
import type { Checker } from './checker';
import { spanRange } from './ranges';

const ICONS: Readonly<Record<Sort, string>> = {
  finding: 'search',
  issue: 'bug',
  pitfall: 'warning',
  decision: 'law',
  feature: 'sparkle',
  work: 'tools',
  architecture: 'type-hierarchy',
  requirement: 'target',
  note: 'note',
  history: 'history',
};

export function registerMentionLens(projects: Projects, checker: Checker): vscode.Disposable {
  const changes = new vscode.EventEmitter<void>();
  const provideCodeLenses = async ({ uri }: vscode.TextDocument): Promise<vscode.CodeLens[]> => {
    const groups = showsMentionLens(uri) ? groupMentions([...(await mentionsOf(projects, uri)).keys()]) : [];
    if (groups.length === 0) return [];
    const command = {
      title: mentionSummary(groups),
      tooltip: t('Show the documents that mention this file'),
      command: 'stablehand.showMentions',
      arguments: [uri],
    };
    return [new vscode.CodeLens(new vscode.Range(0, 0, 0, 0), command)];
  };
  return vscode.Disposable.from(
    changes,
    checker.onDidChange(() => {
      // This redraws every lens in view, and a root's own documents never have this one.
      if (vscode.window.visibleTextEditors.some(({ document }) => !projects.locate(document.uri)))
        changes.fire();
    }),
    vscode.workspace.onDidChangeConfiguration((event) => {
      if (event.affectsConfiguration('stablehand.mentionLens')) changes.fire();
    }),
    vscode.languages.registerCodeLensProvider(
      { scheme: 'file' },
      { onDidChangeCodeLenses: changes.event, provideCodeLenses },
    ),
    vscode.commands.registerCommand('stablehand.showMentions', async (from?: vscode.Uri) => {
      // A lens is drawn from what is known already; the palette may come before the first check.
      if (!from) await checker.settled();
      const uri = from ?? vscode.window.activeTextEditor?.document.uri;
      if (uri) await showMentions(await mentionsOf(projects, uri), fileName(uri.path));
    }),
  );
}

async function mentionsOf(projects: Projects, uri: vscode.Uri): Promise<Map<Mention, OpenProject>> {
  const mentions = new Map<Mention, OpenProject>();
  for (const { project, path } of projects.locate(uri) ? [] : projects.holding(uri)) {
    for (const mention of await project.checks.mentionsOf(path)) mentions.set(mention, project);
  }
  return mentions;
}

async function showMentions(mentions: ReadonlyMap<Mention, OpenProject>, name: string): Promise<void> {
  if (mentions.size === 0) {
    notify('info', t('No document mentions {0}.', name));
    return;
  }
  const snapshots = new Map(
    [...new Set(mentions.values())].map((project): [unknown, Snapshot] => [project, project.snapshot()]),
  );
  const picks: (vscode.QuickPickItem & { open?: () => Promise<void> })[] = [];
  for (const { label, sort, mentions: own } of groupMentions([...mentions.keys()])) {
    picks.push({ label, kind: vscode.QuickPickItemKind.Separator });
    for (const mention of own) {
      const project = mentions.get(mention);
      const source = snapshots.get(project)?.source(mention.file);
      if (!project || !source) continue;
      const { start, end } = trimmedLineAt(source.text, mention.start);
      const passage = plainText(source.text.slice(start, end)).replace(/^[-*+|>] |`/g, '');
      picks.push({
        label: inert(truncate(mention.speaker.title, 64)),
        iconPath: new vscode.ThemeIcon(ICONS[sort]),
        description: inert(
          mention.codeLine === undefined ? fileName(mention.file) : t('line {0}', mention.codeLine),
        ),
        detail: inert(truncate(passage, 200)),
        open: () => openPlace(project, mention, { selection: spanRange(source, mention) }),
      });
      await pause();
    }
  }
  const placeHolder = inert(t('Documents that mention {0}', name));
  await (
    await vscode.window.showQuickPick(picks, { placeHolder, matchOnDescription: true, matchOnDetail: true })
  )?.open?.();
}
