import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { planSetUp, type Choices } from '../../guidance/onboarding/set-up';
import { surveyProject, type Survey } from '../../guidance/onboarding/survey';
import type { Outcome } from '../../pages/onboarding';
import { onboardingHost } from '../../system/onboarding-host';
import type { Refusal } from '../../workspace/plan';
import { chooseDestination } from '../commands/destination';
import { showRefusal, takeIn } from '../commands/results';
import { openPage } from '../pages/open-page';
import type { OpenProject } from '../projects/open-project';
import type { Projects } from '../projects/projects';
import { newRootName } from '../settings';

const NOTHING_CHOSEN: Choices = { moves: [], rename: false, delegate: false, agentsTemplate: false };

/** With nothing to decide it acts at once, and the page shows the report. A root in use gains no file unasked. */
export async function setUpProject(projects: Projects): Promise<void> {
  const project = (await chooseDestination(projects, undefined))?.project;
  if (!project) return;
  const found = await vscode.window.withProgress(
    { location: vscode.ProgressLocation.Window, title: t('Looking at the project…') },
    () => survey(project),
  );
  const asks = ['older', 'partial'].includes(found.situation) || found.loose.length > 0 || found.canDelegate;
  const outcome = asks ? undefined : await setUp(projects, project, found, NOTHING_CHOSEN);
  if (outcome && 'kind' in outcome) await showRefusal(project, outcome);
  else
    await openPage('onboarding', project, '', {
      visit: String(Date.now()),
      ...(outcome && { outcome: JSON.stringify(outcome) }),
    });
}

export function survey(project: OpenProject): Promise<Survey> {
  const host = onboardingHost(project.folder, () => vscode.workspace.isTrusted);
  return surveyProject(project.files, host, newRootName(project.workspaceFolder.uri), project.settings);
}

export async function setUp(
  projects: Projects,
  project: OpenProject,
  found: Survey,
  choices: Choices,
): Promise<Outcome | Refusal> {
  const plan = await project.perform((snapshot) => planSetUp(snapshot, found, choices));
  if (plan.kind === 'refusal') return plan;
  await takeIn(projects, project, plan);
  return {
    ...plan.report,
    reason: found.reason,
    time: plan.changes.length > 0 ? project.lastAction?.time : undefined,
  };
}
