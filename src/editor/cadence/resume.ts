import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { factsLabel } from '../../guidance/labels';
import { tasksToResume } from '../../workflows/cadence/resume';
import { inert, notify } from '../messages';
import type { Projects } from '../projects/projects';
import { phaseIcon } from '../views/phase-icons';
import { createTask } from './create';
import { nextOffers, openTask } from './next';

export async function resumeTask(projects: Projects, memory: vscode.Memento): Promise<void> {
  await projects.updated();
  const picks = projects.all.flatMap((project) => {
    const key = `cadence.picked:${project.folder}`;
    const picked = memory.get<string>(key);
    return tasksToResume(project.items, picked).map((item) => ({
      label: inert(item.title),
      iconPath: phaseIcon(item),
      description: [factsLabel(item), item.id === picked && t('your last pick')].filter(Boolean).join(' · '),
      detail: inert(projects.all.length > 1 ? `${project.label} · ${item.name}` : item.name),
      target: { project, item },
      key,
    }));
  });
  if (picks.length === 0) {
    notify('info', t('No Cadence task is unfinished.'), [t('New Task'), () => createTask(projects)]);
    return;
  }
  const placeHolder = t('Which task do you want to resume?');
  const pick = await vscode.window.showQuickPick(picks, { placeHolder, matchOnDetail: true });
  if (!pick) return;
  const { item } = pick.target;
  await memory.update(pick.key, item.id);
  await openTask(pick.target);
  notify('info', `${item.name}: ${item.next?.reason ?? ''}`, ...nextOffers(pick.target));
}
