import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { relatedTo, type RelatedGroup } from '../../guidance/related';
import { topOf } from '../../workspace/problem';
import { inert, notify } from '../messages';
import { openPlace } from '../navigation';
import type { OpenProject, Target } from '../projects/open-project';

const NAMED = 2;

/** For work that was just created: says what is known on its subject already. */
export function offerRelated({ project, item }: Target): void {
  const groups = relatedTo(project.snapshot(), project.items, item);
  const titles = groups.flatMap(({ entries }) => entries.map(({ title }) => title));
  if (titles.length === 0) return;
  const more = titles.length > NAMED ? [t('and {0} more', titles.length - NAMED)] : [];
  const message = t('Related to this: {0}', [...titles.slice(0, NAMED), ...more].join(' · '));
  notify('info', message, [t('Show'), () => pickRelated(project, groups)]);
}

async function pickRelated(project: OpenProject, groups: readonly RelatedGroup[]): Promise<void> {
  const picks = groups.flatMap(({ heading, entries }): (vscode.QuickPickItem & { file?: string })[] => [
    { label: heading, kind: vscode.QuickPickItemKind.Separator },
    ...entries.map(({ title, id, file }) => ({ label: inert(title), detail: inert(id), file })),
  ]);
  const { file } =
    (await vscode.window.showQuickPick(picks, { placeHolder: t('Open it beside the new work') })) ?? {};
  if (file !== undefined) await openPlace(project, topOf(file), { viewColumn: vscode.ViewColumn.Beside });
}
