import type { Plan, Refusal } from '../../workspace/plan';
import { log } from '../log';
import { excuseOwnChanges } from '../agent/gate-notice';
import { notify, type Offer } from '../messages';
import { openPlace } from '../navigation';
import type { OpenProject } from '../projects/open-project';
import type { Projects } from '../projects/projects';

export async function showRefusal(
  project: OpenProject,
  { message, at }: Refusal,
  ...offers: readonly Offer[]
): Promise<void> {
  notify('warning', message, ...offers);
  if (at) await openPlace(project, at);
}

/** Brings the views up to date with an applied plan, without waiting for the watcher. */
export async function takeIn(
  projects: Projects,
  project: OpenProject,
  { title, changes }: Plan,
): Promise<void> {
  log().info(
    title,
    changes.map(({ path }) => path),
  );
  projects.adopt(project.folder, project.workspaceFolder);
  for (const { path } of changes) projects.invalidate(project, path);
  await projects.updated();
  excuseOwnChanges(project, changes);
}

/** Shows a refusal, or what a plan did. Gives the plan that was applied. */
export async function settle(
  projects: Projects,
  project: OpenProject,
  result: Plan | Refusal,
): Promise<Plan | undefined> {
  if (result.kind === 'refusal') {
    await showRefusal(project, result);
    return undefined;
  }
  await takeIn(projects, project, result);
  if (result.reveal) await openPlace(project, result.reveal, { preview: false });
  return result;
}
