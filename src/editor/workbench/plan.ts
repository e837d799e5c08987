// From a request to a confirmed pipeline.
import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { confirmPipeline, type Progress } from '../../guidance/workbench/progress';
import { chainQuestion, propose, type Proposal, type Wish } from '../../guidance/workbench/propose';
import { stepDetail } from '../../guidance/workbench/step-labels';
import type { Workbench } from '../../guidance/workbench/workbench';
import { oneLine, truncate } from '../../text/display';
import { inSentences } from '../../text/phrases';
import { CHAIN_NAMES } from '../../workflows/codesop/chains';
import { askQuestion } from '../commands/gate';
import { settle } from '../commands/results';
import type { OpenProject } from '../projects/open-project';
import type { Projects } from '../projects/projects';
import { benchOf } from './host';
import { offerNextStep } from './steps';

export async function planPipeline(projects: Projects, project: OpenProject): Promise<void> {
  const request = await vscode.window.showInputBox({
    title: t('Plan a Pipeline'),
    prompt: t('What do you want to do? Leave it empty for whatever comes next.'),
    ignoreFocusOut: true,
  });
  if (request === undefined) return;
  const bench = await benchOf(project);
  const isNew = oneLine(request) !== '';
  const proposal = await agreeOn(bench, { request, replace: isNew }, project.settings.today);
  if (proposal?.kind === 'pending') await offerNextStep(projects, project);
  else if (proposal) await keep(projects, project, proposal);
}

export async function keep(projects: Projects, project: OpenProject, { kept }: Progress): Promise<void> {
  if (await settle(projects, project, await project.perform(confirmPipeline(kept))))
    await offerNextStep(projects, project);
}

async function agreeOn(bench: Workbench, wish: Wish, today: string): Promise<Proposal | undefined> {
  const withChain = async (): Promise<Proposal | undefined> => {
    const answer = await askQuestion(chainQuestion(wish.request ?? ''), t('Plan a Pipeline'));
    const chain = CHAIN_NAMES.find((name) => name === answer);
    return chain && agreeOn(bench, { ...wish, chain }, today);
  };
  const proposal = propose(bench, wish, today);
  if (proposal.kind === 'question') return withChain();
  if (proposal.kind === 'pending') return proposal;

  const { pipeline } = bench;
  const confirm = pipeline?.next ? t('Replace') : t('Confirm');
  const [only, other] = [t('Only the Request'), t('Another Kind…')];
  const hasPrelude = proposal.reasons.length > 1 && proposal.reasons.at(-1)?.basis === 'request';
  const detail = [
    pipeline?.next
      ? t('The confirmed pipeline has steps left. Its next one is "{0}".', pipeline.next.label)
      : '',
    oneLine(inSentences(proposal.reasons.map(({ text }) => text))),
    proposal.steps
      .map((step) =>
        [`${step.number}. ${step.label}`, oneLine(stepDetail(step, proposal))].filter((part) => part),
      )
      .map((parts) => parts.join(' — '))
      .join('\n'),
  ];
  const { request } = proposal.kept;
  const answer = await vscode.window.showInformationMessage(
    request === '' ? t('Follow this pipeline?') : t('Follow this pipeline for "{0}"?', truncate(request, 60)),
    { modal: true, detail: detail.filter((part) => part).join('\n\n') },
    confirm,
    ...(hasPrelude ? [only] : []),
    other,
  );
  if (answer === only) return agreeOn(bench, { ...wish, only: true }, today);
  if (answer === other) return withChain();
  return answer === confirm ? proposal : undefined;
}
