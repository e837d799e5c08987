import { t } from '@vscode/l10n';
import { nextJson } from '../../guidance/workbench/json';
import { confirmPipeline, isClosing, markStep, type Progress } from '../../guidance/workbench/progress';
import { propose, type Wish } from '../../guidance/workbench/propose';
import { damagedMessage, noPipelineMessage } from '../../guidance/workbench/step-labels';
import { stepPrompt } from '../../guidance/workbench/step-prompt';
import { readWorkbench, type Workbench } from '../../guidance/workbench/workbench';
import type { StepState } from '../../workflows/codesop/pipeline-file';
import { waitingOn } from '../../workspace/item';
import { Refused } from '../failures';
import type { ChangeOptions, JsonOptions } from '../options';
import { printPrompt, printPromptText } from '../prompt';
import { accepted, perform } from '../report-plan';
import type { Session } from '../session';
import { print, printJson, say } from '../terminal';
import { mentionGate } from './gate';
import { hostOf, proposalLines } from './show';

export interface PipelineOptions extends JsonOptions, Omit<Wish, 'request'> {
  readonly confirm?: boolean;
}

export async function proposePipeline(
  session: Session,
  request: string,
  options: PipelineOptions,
): Promise<void> {
  const bench = await readWorkbench(hostOf(session));
  let next = propose(bench, { ...options, request }, session.settings.today);
  if (next.kind === 'question') {
    const chains = next.choices.map(({ value }) => value).join(', ');
    const message = t('{0} Give --{1} with one of: {2}.', next.prompt, 'chain', chains);
    if (options.confirm) throw new Refused({ message });
    if (options.json) printJson(nextJson(next));
    else print(message);
    return;
  }

  const isNew = next.kind === 'proposal' || request !== '' || options.chain !== undefined;
  if (isNew && bench.pipeline?.next && !options.replace) {
    const message = t('The confirmed pipeline has steps left. Finish it first, or add --replace.');
    if (options.confirm) throw new Refused({ message });
    say(message);
  }
  if (options.confirm && next.kind === 'proposal') {
    accepted(await session.project.perform(confirmPipeline(next.kept)));
    next = { ...next, kind: 'pending' };
  }
  if (options.json) printJson(nextJson(next));
  else print(proposalLines(next, next.kind === 'pending' ? 'next' : undefined).join('\n'));
  if (next.kind === 'proposal' && !options.json) say(t('Add --confirm to keep it.'));
}

export async function printNextPrompt(session: Session, options: JsonOptions): Promise<void> {
  const bench = await readWorkbench(hostOf(session));
  const pipeline = confirmed(bench);
  const { next, item } = pipeline;
  if (!next) throw new Refused({ message: t('The pipeline is finished.') });
  if (next.key === 'clean-up') throw yourTurn('stablehand workbench clean-up');
  if (next.followsItem && item) {
    if (waitingOn(item) !== 'agent') throw yourTurn(`stablehand advance ${item.id}`);
    return printPrompt(session, `${item.root}:${item.id}`, options);
  }
  const prompt = stepPrompt(bench, pipeline, next);
  printPromptText(prompt, options);
}

export async function markPipelineStep(
  session: Session,
  { number, state }: { number: number; state: StepState },
  options: ChangeOptions,
): Promise<void> {
  const read = async (): Promise<Progress> =>
    confirmed(await readWorkbench({ ...hostOf(session), repository: undefined }));
  await perform(session, markStep(await read(), number, state), options);
  if (options.dryRun) return;
  const now = await read();
  say(now.next ? t('Next in the pipeline: {0}', now.next.label) : t('The pipeline is finished.'));
  if (isClosing(now)) mentionGate(session);
}

function confirmed({ pipeline, isPipelineDamaged }: Workbench): Progress {
  if (!pipeline) throw new Refused({ message: isPipelineDamaged ? damagedMessage() : noPipelineMessage() });
  return pipeline;
}

function yourTurn(command: string): Refused {
  return new Refused({ message: t('The next step is yours: {0}', command) });
}
