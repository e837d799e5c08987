// The architecture check: choosing its one target, and the page of its report.
import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { checkArchitecture, checkPrompt, designOf } from '../../guidance/architecture-check';
import { CHECK_TARGETS, targetLabel, type CheckReport } from '../../guidance/architecture-check/report';
import { architectureCheckRequests, type ArchitectureCheckContract } from '../../pages/architecture-check';
import { branchChanges } from '../../system/branch-changes';
import { architectureFolder } from '../../workflows/architecture/naming';
import { fileName } from '../../workspace/files';
import type { Item } from '../../workspace/item';
import type { Refusal } from '../../workspace/plan';
import { sendPrompt } from '../agent';
import { chooseDestination } from '../commands/destination';
import { askQuestion } from '../commands/gate';
import { targetOf, type Subject } from '../commands/subject';
import { openPage } from '../pages/open-page';
import type { Page, PageContext } from '../pages/page';
import type { Projects } from '../projects/projects';
import { codeHost } from './agent';

const FOLDER_TARGET = 'architecture-folder-internal';

export async function startCheck(projects: Projects, subject: Subject | undefined): Promise<void> {
  const choices = CHECK_TARGETS.map((value) => ({ value, label: targetLabel(value), detail: value }));
  const question = {
    kind: 'question',
    key: 'target',
    prompt: t('What do you want to check? Nothing is changed'),
    choices,
  } as const;
  const target = await askQuestion(question, t('Check Architecture'));
  if (target === undefined) return;
  if (target === FOLDER_TARGET) {
    const destination = await chooseDestination(projects, subject);
    if (destination)
      await openPage(checkPage.name, destination.project, architectureFolder(destination.root), { target });
    return;
  }
  const hasDesign = (item: Item): boolean => designOf(item) !== undefined;
  const work = await targetOf(projects, subject, hasDesign, t('Whose design do you want to check?'));
  if (work) await openPage(checkPage.name, work.project, designOf(work.item) ?? work.item.path, { target });
}

export const checkPage: Page<ArchitectureCheckContract> = {
  name: 'architecture-check',
  requests: architectureCheckRequests,
  title: ({ subject }) => t('Check: {0}', fileName(subject)),
  state: reportFor,
  handlers: {
    // The state is made anew after each request.
    checkAgain: () => undefined,
    async sendToAgent(context) {
      const report = await reportFor(context);
      if ('kind' in report) return report;
      const { project, subject } = context;
      await sendPrompt({ folder: project.folder, name: fileName(subject), prompt: checkPrompt(report) });
      return undefined;
    },
  },
};

function reportFor({ project, subject, options }: PageContext): Promise<CheckReport | Refusal> {
  const target = CHECK_TARGETS.find((each) => each === options.target) ?? FOLDER_TARGET;
  return checkArchitecture(target, subject, {
    ...codeHost(project),
    disk: project.files,
    branchChanges: () =>
      vscode.workspace.isTrusted
        ? branchChanges(project.folder)
        : Promise.resolve(t('Git does not run in Restricted Mode.')),
  });
}
