import { basename } from 'node:path';
import { t } from '@vscode/l10n';
import { Argument, Option, type Command } from 'commander';
import { discardPipeline } from '../../guidance/workbench/progress';
import { CHAIN_NAMES } from '../../workflows/codesop/chains';
import { STEP_STATES, type StepState } from '../../workflows/codesop/pipeline-file';
import { createDocuments } from '../../workflows/codesop/templates';
import { position, subcommandsOf, type ChangeOptions, type JsonOptions } from '../options';
import { run } from '../report-plan';
import type { Session } from '../session';
import { passDocumentsGate, verdictOption, type VerdictOptions } from './gate';
import { cleanUpBranches, fetchRemote, type CleanUpFlags } from './git';
import { markPipelineStep, printNextPrompt, proposePipeline, type PipelineOptions } from './pipeline';
import { printWorkbench } from './show';

export function addWorkbenchCommands(program: Command, open: () => Promise<Session>): void {
  const group = program
    .command('workbench')
    .description(t('see where any project stands, and what comes next'));
  const { reading, changing, gated } = subcommandsOf(group);

  group
    .command('show', { isDefault: true })
    .description(t('show git, PRD.md, the documents and the pipeline'))
    .option('--json', t('print one JSON value'))
    .action(async (options: JsonOptions) => printWorkbench(await open(), options));

  reading('fetch', t('fetch from origin, then show the workbench')).action(async (options: JsonOptions) => {
    const session = await open();
    await fetchRemote(session);
    await printWorkbench(session, options);
  });

  changing('clean-up', t('leave a leftover branch, and delete the merged ones'))
    .option('-y, --yes', t('go ahead without asking'))
    .option('--pull', t('also pull the default branch'))
    .option('--stay', t('stay on the current branch'))
    .action(async (options: CleanUpFlags) => cleanUpBranches(await open(), options));

  changing('create-documents', t('create the missing AGENTS.md, PRD.md and README.md')).action(
    async (options: ChangeOptions) => {
      const session = await open();
      await run(session, createDocuments(basename(session.folder), session.settings), options);
    },
  );

  gated('gate [id]', t('record for each document whether it was updated, and if not, why'))
    .option('--updated <document[=note]>', t('this document was updated; repeatable'), verdictOption(true))
    .option('--unchanged <document=reason>', t('this one was not; repeatable'), verdictOption(false))
    .option('--from <file>', t("take the verdicts from an agent's answer; - is standard input"))
    .action(async (id: string | undefined, options: VerdictOptions) =>
      passDocumentsGate(await open(), id, options),
    );

  reading(
    'pipeline [request...]',
    t('propose a pipeline for a request or an item, or show the confirmed one'),
  )
    .addOption(new Option('--chain <kind>', t('what kind of request it is')).choices(CHAIN_NAMES))
    .option('--only', t('put nothing before the request'))
    .option('--replace', t('pass over the confirmed pipeline'))
    .option('--confirm', t('keep the proposed pipeline'))
    .action(async (words: string[], options: PipelineOptions) =>
      proposePipeline(await open(), words.join(' '), options),
    );

  reading('next', t("print the agent's prompt for the pipeline's next step")).action(
    async (options: JsonOptions) => printNextPrompt(await open(), options),
  );

  changing('step', t("mark the pipeline's Nth step"))
    .argument('<n>', t('counted from 1'), position)
    .addArgument(new Argument('<status>').choices(STEP_STATES))
    .action(async (number: number, state: StepState, options: ChangeOptions) =>
      markPipelineStep(await open(), { number, state }, options),
    );

  changing('discard', t('forget the confirmed pipeline')).action(async (options: ChangeOptions) =>
    run(await open(), discardPipeline(), options),
  );
}
