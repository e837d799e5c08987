import { t } from '@vscode/l10n';
import type { Item } from '../../workspace/item';
import { openPage } from '../pages/open-page';
import type { Projects } from '../projects/projects';
import { targetOf, type Subject } from './subject';

export function isCommittable({ kind, phase }: Item): boolean {
  return (kind === 'feature' || kind === 'issue' || kind === 'refactor') && phase === 'done';
}

export async function commitWork(projects: Projects, subject: Subject | undefined): Promise<void> {
  const target = await targetOf(projects, subject, isCommittable, t('Which work do you want to commit?'));
  if (target) await openPage('commit', target.project, target.item.path);
}
