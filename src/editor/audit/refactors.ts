import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { awaitsClosing, closeRefactor } from '../../workflows/refactor/close';
import { newRefactor } from '../../workflows/refactor/create';
import { selectEntry, type ScanEntry } from '../../workflows/refactor/scan';
import type { Item } from '../../workspace/item';
import { offerClosing } from '../commands/closing';
import { askUnit } from '../commands/create';
import { chooseDestination } from '../commands/destination';
import { settle } from '../commands/results';
import { targetOf, type Subject } from '../commands/subject';
import { inert, notify } from '../messages';
import type { Target } from '../projects/open-project';
import type { Projects } from '../projects/projects';
import { offerResolving } from './findings';
import { askAndApply } from '../commands/ask-and-apply';

/** An entry of a scan, as its lens names it. */
export interface ScanTarget extends Target {
  readonly entry: ScanEntry;
}

export async function createRefactor(
  projects: Projects,
  subject: Subject | undefined,
  sentence?: string,
): Promise<void> {
  const title = t('New Refactor');
  const destination = await chooseDestination(projects, subject);
  const unit =
    destination &&
    (await askUnit(destination, 'folder', title, t('What should be tidied? One sentence'), sentence));
  if (!destination || !unit) return;
  const scope = await vscode.window.showInputBox({
    title,
    placeHolder: t('Which files or folders? Leave it empty for the agent to find them'),
    ignoreFocusOut: true,
  });
  const { project } = destination;
  if (scope !== undefined)
    await settle(projects, project, await project.perform(newRefactor({ ...unit, scope })));
}

export async function takeEntry(projects: Projects, { project, item, entry }: ScanTarget): Promise<void> {
  await settle(projects, project, await project.perform(selectEntry(item, entry, { choice: 'taken' })));
}

export async function skipEntry(projects: Projects, { project, item, entry }: ScanTarget): Promise<void> {
  const reason = await vscode.window.showInputBox({
    title: inert(t('Skip {0}', entry.title)),
    placeHolder: t('Why is it skipped?'),
    value: entry.reason,
    ignoreFocusOut: true,
    validateInput: (text) => (text.trim() === '' ? t('Skipping an entry needs a reason.') : undefined),
  });
  if (reason === undefined) return;
  await settle(
    projects,
    project,
    await project.perform(selectEntry(item, entry, { choice: 'skipped', reason })),
  );
}

export async function close(projects: Projects, subject: Subject | undefined): Promise<void> {
  const suits = ({ kind, steps }: Item): boolean => kind === 'refactor' && steps !== undefined;
  const target = await targetOf(projects, subject, suits, t('Which refactor do you want to close?'));
  const plan =
    target && (await askAndApply(projects, target, closeRefactor(target.item, target.project.settings)));
  if (target && plan) await offerClosing(projects, target, plan);
}

/** A refactor has no last gate: it is done when anyone marks its last step. */
export function watchRefactors(projects: Projects): vscode.Disposable {
  const keyOf = ({ project, item }: Target): string => `${project.folder}/${item.path}`;
  let applying = new Set<string>();
  return projects.onDidChange(() => {
    const refactors = projects.targets.filter(({ item }) => item.kind === 'refactor');
    for (const target of refactors) {
      const { project, item } = target;
      if (item.phase !== 'done' || !applying.has(keyOf(target))) continue;
      if (!awaitsClosing(project.snapshot(), item)) offerResolving(projects, target);
      else
        notify('info', t('Every step of {0} is done.', item.name), [
          t('Write Apply Notes'),
          () => close(projects, target),
        ]);
    }
    applying = new Set(refactors.filter(({ item }) => item.phase === 'apply').map(keyOf));
  });
}
