import { t } from '@vscode/l10n';
import { installSkills, installSummary, skillFiles } from '../../guidance/playbooks/install';
import { notify } from '../messages';
import type { Projects } from '../projects/projects';
import { chooseDestination } from './destination';
import { settle } from './results';
import type { Subject } from './subject';
import { undoOffer } from './undo';

export async function installSkillsIn(projects: Projects, subject: Subject | undefined): Promise<void> {
  const destination = await chooseDestination(projects, subject);
  if (!destination) return;
  const { project, root } = destination;
  const summary = installSummary(skillFiles(project.snapshot(), root, project.settings));
  const plan = await settle(projects, project, await project.perform(installSkills(root, project.settings)));
  if (!plan) return;
  if (plan.changes.length === 0) notify('info', summary);
  else {
    const message = t('The skills are in .claude/skills and .agents/skills. {0}', summary);
    notify('info', message, undoOffer(projects, project));
  }
}
