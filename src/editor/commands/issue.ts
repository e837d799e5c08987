import { t } from '@vscode/l10n';
import { documentPath, type Item } from '../../workspace/item';
import { openPage } from '../pages/open-page';
import type { Projects } from '../projects/projects';
import { chooseDestination } from './destination';
import { targetOf, type Subject } from './subject';

export async function reportIssue(projects: Projects, subject: Subject | undefined): Promise<void> {
  const destination = await chooseDestination(projects, subject);
  if (destination) await openPage('report', destination.project, destination.root);
}

export function hasReport(item: Item): boolean {
  return item.kind === 'issue' && (documentPath(item, 'report') !== undefined || item.path === item.at.file);
}

export async function editReport(projects: Projects, subject: Subject | undefined): Promise<void> {
  const target = await targetOf(projects, subject, hasReport, t('Which report do you want to edit?'));
  if (target) await openPage('report', target.project, target.item.path);
}

export async function recordFix(projects: Projects, subject: Subject | undefined): Promise<void> {
  const destination = await chooseDestination(projects, subject);
  if (destination) await openPage('fix', destination.project, destination.root);
}
