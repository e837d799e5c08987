// Working through the confirmed pipeline.
import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { isClosing, markStep, type Step } from '../../guidance/workbench/progress';
import { damagedMessage, noPipelineMessage } from '../../guidance/workbench/step-labels';
import { stepPrompt } from '../../guidance/workbench/step-prompt';
import type { StepState } from '../../workflows/codesop/pipeline-file';
import { waitingOn } from '../../workspace/item';
import { sendPrompt } from '../agent';
import { settle } from '../commands/results';
import { notify, type Offer } from '../messages';
import type { OpenProject } from '../projects/open-project';
import type { Projects } from '../projects/projects';
import { gateOffers } from './gate';
import { benchOf } from './host';
import type { PipelineSubject } from './rows';

/** `offered` is the step that a notification named. It may outlive that step, and must not take another. */
export async function takeNextStep(project: OpenProject, offered?: Step): Promise<void> {
  const bench = await benchOf(project);
  const { pipeline } = bench;
  if (!pipeline?.next) {
    const none = bench.isPipelineDamaged ? damagedMessage() : noPipelineMessage();
    const plan: Offer = [t('Plan a Pipeline…'), () => run('planPipeline', { project })];
    notify('info', pipeline ? t('The pipeline is finished.') : none, plan);
    return;
  }
  const { next, item } = pipeline;
  if (offered && (offered.key !== next.key || offered.number !== next.number))
    notify('warning', t('That is no longer the next step.'));
  else if (next.key === 'clean-up') await run('cleanUp', { project });
  else if (next.followsItem) await run('advance', { project, item });
  else
    await sendPrompt({ folder: project.folder, name: next.label, prompt: stepPrompt(bench, pipeline, next) });
}

export async function mark(
  projects: Projects,
  { project, progress, step }: PipelineSubject,
  state: StepState,
): Promise<void> {
  if (!project || !progress || !step) return;
  const applied = await settle(
    projects,
    project,
    await project.perform(markStep(progress, step.number, state)),
  );
  if (applied && state !== 'pending') await offerNextStep(projects, project);
}

export async function offerNextStep(projects: Projects, project: OpenProject): Promise<void> {
  const { pipeline } = await benchOf(project);
  if (!pipeline) return;
  const { next, item } = pipeline;
  const closing = isClosing(pipeline) ? gateOffers(projects, project) : [];
  if (!next) {
    notify('info', t('The pipeline is finished.'), ...closing);
    return;
  }
  const isOwn = next.key === 'clean-up' || (next.followsItem && item && waitingOn(item) !== 'agent');
  const take: Offer = [isOwn ? t('Take This Step') : t('Send to Agent'), () => takeNextStep(project, next)];
  notify('info', t('Next in the pipeline: {0}', next.label), take, ...closing);
}

function run(command: string, subject: object): Thenable<unknown> {
  return vscode.commands.executeCommand(`stablehand.${command}`, subject);
}
