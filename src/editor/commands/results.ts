import type { Plan, Refusal } from '../../workspace/plan';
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

/** Shows a refusal, or brings the views up to date without waiting for the watcher. Gives the plan that was applied. */
export async function settle(
  projects: Projects,
  project: OpenProject,
  result: Plan | Refusal,
): Promise<Plan | undefined> {
  if (result.kind === 'refusal') {
    await showRefusal(project, result);
    return undefined;
  }
  projects.adopt(project.folder, project.workspaceFolder);
  for (const { path } of result.changes) projects.invalidate(project, path);
  await projects.updated();
  if (result.reveal) await openPlace(project, result.reveal, { preview: false });
  return result;
}
