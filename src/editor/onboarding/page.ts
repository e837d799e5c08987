import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { planAgentsTemplate, suggestedMoves } from '../../guidance/onboarding/set-up';
import { lacksAgentsFile } from '../../guidance/onboarding/skeleton';
import { NEWEST_ROOT } from '../../guidance/onboarding/survey';
import { warningsFor } from '../../guidance/onboarding/warnings';
import {
  onboardingRequests,
  type OnboardingContract,
  type OnboardingState,
  type Outcome,
} from '../../pages/onboarding';
import { refuse } from '../../workspace/plan';
import { sendPrompt } from '../agent';
import { takeIn } from '../commands/results';
import { openPlace } from '../navigation';
import { perform } from '../pages/acting';
import type { Page, PageContext } from '../pages/page';
import { setUp, survey } from './set-up';

/** Its options are `visit`, and `outcome` if the command has acted already. */
export const onboardingPage: Page<OnboardingContract> = {
  name: 'onboarding',
  requests: onboardingRequests,
  title: ({ project }) => t('Set Up {0}', project.label),
  state,
  handlers: {
    apply: async ({ projects, project }, choices) => setUp(projects, project, await survey(project), choices),
    undo: async ({ projects, project }, { time }) => {
      if (project.lastAction?.time !== time) return refuse(t('That is no longer the last action.'));
      const undone = await project.undo();
      if (undone.kind === 'refusal') return undone;
      await takeIn(projects, project, undone);
      return undefined;
    },
    createAgentsFile: async (context) => {
      const found = await survey(context.project);
      const plan = await perform(context, (snapshot) => planAgentsTemplate(snapshot, found));
      if (plan.kind === 'refusal') return plan;
      if (plan.reveal)
        await openPlace(context.project, plan.reveal, { viewColumn: vscode.ViewColumn.Beside });
      return undefined;
    },
    sendToAgent: async ({ project }, prompt) => {
      await sendPrompt({ folder: project.folder, name: project.label, prompt });
      return undefined;
    },
    start: ({ project }, command) => {
      void vscode.commands.executeCommand(`stablehand.${command}`, { project, root: project.roots[0] });
      return undefined;
    },
    refresh: () => undefined,
  },
};

async function state({ project, options }: PageContext): Promise<OnboardingState> {
  const found = await survey(project);
  const { situation, reason, root, missing, loose, canDelegate, skills } = found;
  const snapshot = project.snapshot();
  return {
    situation,
    reason,
    root,
    missing,
    loose,
    canDelegate,
    project: project.label,
    newName: NEWEST_ROOT,
    suggested: suggestedMoves(found).map(({ path }) => path),
    warnings: {
      ifKept: warningsFor(snapshot, found, root),
      ifRenamed: warningsFor(snapshot, found, NEWEST_ROOT),
    },
    hasOlderSkills: skills.some(({ reads }) => reads === root && reads !== NEWEST_ROOT),
    lacksAgentsFile: lacksAgentsFile(snapshot),
    lastActionTime: project.lastAction?.time,
    visit: options.visit ?? '',
    outcome: options.outcome === undefined ? undefined : (JSON.parse(options.outcome) as Outcome),
  };
}
