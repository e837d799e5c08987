import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { itemsLike } from '../../guidance/router/related';
import type { Item } from '../../workspace/item';
import type { Destination } from '../commands/destination';
import { startCheck } from '../knowledge/check';
import { createDocument, sendUpdate } from '../knowledge/documents';
import { inert } from '../messages';
import type { Projects } from '../projects/projects';

/** Only the person knows whether a request means a document that exists. Those that are like it come first. */
export async function writeOrUpdate(
  projects: Projects,
  destination: Destination,
  kind: 'requirement' | 'architecture',
  request: string,
): Promise<void> {
  const existing = destination.project.items.filter(
    (item) => item.kind === kind && item.root === destination.root,
  );
  const create = (): Promise<void> => createDocument(projects, destination, kind, request);
  if (existing.length === 0) return create();

  const alike = itemsLike(request, existing, 1);
  const updating = (item: Item): vscode.QuickPickItem & { run: () => Promise<void> } => ({
    label: `$(edit) ${inert(item.title)}`,
    description: t('the agent updates {0}', inert(item.id)),
    run: () => sendUpdate({ project: destination.project, item }, request),
  });
  const check = {
    label: `$(checklist) ${t('Check the architecture')}`,
    run: () => startCheck(projects, destination),
  };
  const picks = [
    ...alike.map(updating),
    { label: `$(add) ${t('Write a new document')}`, run: create },
    ...(kind === 'architecture' ? [check] : []),
    ...existing.filter((item) => !alike.includes(item)).map(updating),
  ];
  const options = {
    title: inert(request),
    placeHolder: t('Which document is it about?'),
    ignoreFocusOut: true,
  };
  await (await vscode.window.showQuickPick(picks, options))?.run();
}
