import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { isRootName } from '../../workspace/roots';
import { inert, notify } from '../messages';
import { OpenProject } from '../projects/open-project';
import type { Projects } from '../projects/projects';
import { newRootName } from '../settings';
import type { Subject } from './subject';

export interface Destination {
  readonly project: OpenProject;
  readonly root: string;
}

/** The root that new work goes into: the row's, the only one, or the one that the person picks. */
export async function chooseDestination(
  projects: Projects,
  subject: Subject | undefined,
): Promise<Destination | undefined> {
  if (
    typeof subject === 'object' &&
    'root' in subject &&
    subject.project &&
    subject.root &&
    isRootName(subject.root)
  )
    return { project: subject.project, root: subject.root };
  await projects.updated();
  const existing = projects.all.flatMap((project) => project.roots.map((root) => ({ project, root })));
  const possible = (vscode.workspace.workspaceFolders ?? [])
    .filter(
      (folder) =>
        folder.uri.scheme === 'file' &&
        !existing.some(({ project }) => project.workspaceFolder.index === folder.index),
    )
    .map((folder) => ({
      project: new OpenProject(folder.uri.fsPath, [], folder),
      root: newRootName(folder.uri),
    }));

  const active = vscode.window.activeTextEditor?.document.uri;
  const isActive = ({ project }: Destination): number =>
    Number(active !== undefined && project.pathInRoot(active) !== undefined);
  const destinations = [...existing, ...possible].sort((a, b) => isActive(b) - isActive(a));
  if (destinations.length === 0) notify('info', t('Open a folder first.'));
  if (destinations.length <= 1) return destinations[0];

  const picks = destinations.map((destination) => {
    const { project, root } = destination;
    return {
      label: inert(project.label),
      description: project.roots.length > 0 ? root : t('{0} (new)', root),
      destination,
    };
  });
  return (await vscode.window.showQuickPick(picks, { placeHolder: t('In which project?') }))?.destination;
}

/** For work that needs no root: the row's project, the only one, or the one that the person picks. */
export async function chooseProjectFolder(
  projects: Projects,
  subject?: Subject,
): Promise<OpenProject | undefined> {
  if (typeof subject === 'object' && 'project' in subject && subject.project) return subject.project;
  await projects.updated();
  const { known } = projects;
  if (known.length === 0) notify('info', t('Open a folder first.'));
  if (known.length <= 1) return known[0];
  const picks = known.map((project) => ({ label: inert(project.label), project }));
  return (await vscode.window.showQuickPick(picks, { placeHolder: t('In which project?') }))?.project;
}
