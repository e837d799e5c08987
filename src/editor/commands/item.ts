import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { canDraft, canDrop, draft, drop } from '../../guidance/actions';
import type { Place } from '../../workspace/problem';
import { inert, notify } from '../messages';
import { openPlace } from '../navigation';
import type { OpenProject } from '../projects/open-project';
import type { Projects } from '../projects/projects';
import { settle } from './results';
import { targetOf, type Subject } from './subject';
import { undoOffer } from './undo';

/** A folder opens in the Explorer, which does not say why its item needs repair. */
export async function openRow(project: OpenProject, place: Place): Promise<void> {
  await openPlace(project, place, { preserveFocus: true });
  const next = project.itemAt(place.file)?.next;
  if (next?.action === 'repair' && project.snapshot().entry(place.file)?.isFolder)
    notify('warning', next.reason);
}

export async function draftDocument(projects: Projects, subject: Subject | undefined): Promise<void> {
  const target = await targetOf(projects, subject, canDraft, t('Whose next document do you want to write?'));
  if (!target) return;
  const { project, item } = target;
  await settle(projects, project, await project.perform(draft(item, project.settings)));
}

export async function dropItem(projects: Projects, subject: Subject | undefined): Promise<void> {
  const target = await targetOf(projects, subject, canDrop, t('Which work do you want to drop?'));
  if (!target) return;
  const { project, item } = target;
  const reason = await vscode.window.showInputBox({
    title: inert(t('Drop {0}', item.id)),
    placeHolder: t('Why is it dropped?'),
    prompt: t('Its status and this reason are recorded. No file is deleted.'),
    ignoreFocusOut: true,
    validateInput: (text) => (text.trim() === '' ? t('Dropping work needs a reason.') : undefined),
  });
  if (reason === undefined) return;
  if (await settle(projects, project, await project.perform(drop(item, project.settings, reason)))) {
    notify('info', t('Dropped {0}.', item.id), undoOffer(projects, project));
  }
}
