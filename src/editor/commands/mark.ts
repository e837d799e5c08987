import { markEntry, type EntryRef } from '../../workflows/checklist/mark';
import type { EntryState } from '../../workflows/checklist/read';
import type { OpenProject } from '../projects/open-project';
import type { Projects } from '../projects/projects';
import { settle } from './results';

/** A step or a check, as a lens or a tree row names it. */
export interface EntryTarget {
  readonly project: OpenProject;
  readonly entry: EntryRef;
}

export async function mark(
  projects: Projects,
  { project, entry }: EntryTarget,
  state: EntryState,
): Promise<void> {
  await settle(projects, project, await project.perform(markEntry(entry, state)));
}
