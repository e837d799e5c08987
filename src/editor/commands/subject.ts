// Works out what a command is meant for, whichever surface it came from.
import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { phaseLabel, progressLabel } from '../../guidance/labels';
import { findItem } from '../../guidance/lookup';
import { isRefusal } from '../../workflows';
import type { EntryRef } from '../../workflows/checklist/mark';
import { isOpen, newestFirst, type Item } from '../../workspace/item';
import { inert, notify } from '../messages';
import type { Target } from '../projects/open-project';
import type { Projects } from '../projects/projects';
import { phaseIcon } from '../views/phase-icons';

/** A tree row or a lens's target; a file; or an item's id, as from a key binding. */
export type Subject = Pointed | vscode.Uri | string;

interface Pointed extends Partial<Target> {
  readonly root?: string;
  readonly resourceUri?: vscode.Uri;
  /** A step or a check, which stands for the item whose checklist holds it. */
  readonly entry?: EntryRef;
}

/** The subject's item; without one, the active file's if it suits; else the person picks one that does. */
export async function targetOf(
  projects: Projects,
  subject: Subject | undefined,
  suits: (item: Item) => boolean,
  placeHolder: string,
): Promise<Target | undefined> {
  await projects.updated();
  if (typeof subject === 'string') return targetById(projects, subject);
  if (subject && !(subject instanceof vscode.Uri) && subject.project) {
    const { project, entry, item = entry && project.itemAt(entry.file) } = subject;
    if (item) return { project, item };
  }

  const uri = subject instanceof vscode.Uri ? subject : vscode.window.activeTextEditor?.document.uri;
  const found = uri && projects.locate(uri);
  const item = found?.project.itemAt(found.path);
  if (found && item && suits(item)) return { project: found.project, item };

  const candidates = projects.targets.filter((target) => suits(target.item));
  if (candidates.length > 0) return pickTarget(projects, candidates, placeHolder);
  notify('info', t('There is no work that this applies to.'));
  return undefined;
}

function targetById(projects: Projects, id: string): Target | undefined {
  const { targets } = projects;
  const found = findItem(
    targets.map(({ item }) => item),
    id,
  );
  if (isRefusal(found)) notify('warning', found.message);
  return targets.find(({ item }) => item === found);
}

export async function pickTarget(
  projects: Projects,
  targets: readonly Target[],
  placeHolder: string,
): Promise<Target | undefined> {
  const several = projects.all.flatMap(({ roots }) => roots).length > 1;
  const rank = ({ item }: Target): number => (isOpen(item) ? 0 : 2) + (item.parent === undefined ? 0 : 1);
  const picks = targets
    .toSorted((a, b) => rank(a) - rank(b) || newestFirst(a.item, b.item))
    .map((target) => {
      const { project, item } = target;
      const where = several ? `${project.label}/${item.root}` : undefined;
      return {
        label: inert(item.title),
        iconPath: phaseIcon(item),
        description: [phaseLabel(item.phase), progressLabel(item)].filter((part) => part).join(' · '),
        detail: inert([item.id, where, item.next?.reason].filter((part) => part).join(' · ')),
        target,
      };
    });
  return (
    await vscode.window.showQuickPick(picks, { placeHolder, matchOnDescription: true, matchOnDetail: true })
  )?.target;
}
