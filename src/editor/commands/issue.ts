import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { pathInside } from '../../system/paths';
import { newNote } from '../../workflows/epic/notes';
import { hasReport } from '../../workflows/issue/report';
import { openPage } from '../pages/open-page';
import type { Projects } from '../projects/projects';
import { placeOf } from '../selection';
import { askUnit, chooseForm } from './create';
import { chooseDestination, type Destination } from './destination';
import { settle } from './results';
import { targetOf, type Subject } from './subject';

/** What a new report starts with. */
interface Opening {
  readonly title?: string;
  readonly path?: 'fast-track';
}

export async function reportIssue(
  projects: Projects,
  subject: Subject | undefined,
  opening: Opening = {},
): Promise<void> {
  // A row of a view says nothing about the editor beside it.
  const editor =
    subject === undefined || subject instanceof vscode.Uri ? vscode.window.activeTextEditor : undefined;
  const selected = editor?.document.uri.scheme === 'file' && !editor.selection.isEmpty ? editor : undefined;
  await projects.updated();
  const destination = await chooseDestination(
    projects,
    (selected && onlyRootAbove(projects, selected)) ?? subject,
  );
  if (!destination) return;
  const { project, root } = destination;
  const place = selected && placeOf(selected, project);
  const form = await chooseForm(destination, t('New Issue'));
  if (form === 'note') await noteIssue(projects, destination, place, opening.title);
  if (form === 'folder') await openPage('report', project, root, { ...opening, ...(place && { place }) });
}

async function noteIssue(
  projects: Projects,
  destination: Destination,
  place?: string,
  sentence?: string,
): Promise<void> {
  const { project } = destination;
  const unit = await askUnit(
    destination,
    'note',
    t('New Issue'),
    t('What went wrong? One sentence'),
    sentence,
  );
  if (unit)
    await settle(projects, project, await project.perform(newNote({ ...unit, kind: 'issue', place })));
}

export function onlyRootAbove(projects: Projects, { document }: vscode.TextEditor): Destination | undefined {
  const [project] = projects.all
    .filter(({ folder }) => pathInside(folder, document.uri.fsPath) !== undefined)
    .sort((a, b) => b.folder.length - a.folder.length);
  const [root, ...others] = project?.roots ?? [];
  return project && root !== undefined && others.length === 0 ? { project, root } : undefined;
}

export async function editReport(projects: Projects, subject: Subject | undefined): Promise<void> {
  const target = await targetOf(projects, subject, hasReport, t('Which report do you want to edit?'));
  if (target) await openPage('report', target.project, target.item.path);
}

export async function recordFix(projects: Projects, subject: Subject | undefined): Promise<void> {
  const destination = await chooseDestination(projects, subject);
  if (destination) await openPage('fix', destination.project, destination.root);
}
