import { t } from '@vscode/l10n';
import { findingsBehind, resolveQuestion } from '../../guidance/closing';
import { resolveFinding } from '../../workflows/audit/close';
import { isOpen, type Item } from '../../workspace/item';
import { settle } from '../commands/results';
import { targetOf, type Subject } from '../commands/subject';
import { undoOffer } from '../commands/undo';
import { notify } from '../messages';
import type { Target } from '../projects/open-project';
import type { Projects } from '../projects/projects';

export async function resolve(projects: Projects, subject: Subject | undefined): Promise<void> {
  const suits = (item: Item): boolean => item.kind === 'finding' && isOpen(item);
  const target = await targetOf(projects, subject, suits, t('Which finding is resolved?'));
  if (!target) return;
  const { project, item } = target;
  if (await settle(projects, project, await project.perform(resolveFinding(item))))
    notify('info', t('Resolved {0}.', item.id), undoOffer(projects, project));
}

/** For work that was just closed. */
export function offerResolving(projects: Projects, { project, item: work }: Target): void {
  for (const item of findingsBehind(project.items, work))
    notify('info', resolveQuestion(item), [t('Resolve Finding'), () => resolve(projects, { project, item })]);
}
