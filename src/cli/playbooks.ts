// The commands that give an agent its instructions.
import { t } from '@vscode/l10n';
import { Argument, Option, type Command } from 'commander';
import { describeStage, overridePlaybook, promptForStage, STAGES, type Stage } from '../guidance/playbooks';
import { installSkills, installSummary, skillFiles } from '../guidance/playbooks/install';
import { overrideOf } from '../guidance/playbooks/override';
import { skillFile, skillFinder } from '../guidance/playbooks/skill-names';
import { WrongUsage } from './failures';
import {
  position,
  rootFor,
  rootOption,
  subcommandsOf,
  type ChangeOptions,
  type RootOptions,
} from './options';
import { printPrompt, printPromptText, type PromptOptions } from './prompt';
import { accepted, reportPlan, run } from './report-plan';
import type { Session } from './session';
import { alignedRows, print, printJson, say } from './terminal';

interface PlaybookOptions extends ChangeOptions, RootOptions {
  readonly override?: boolean;
}

export function addPromptCommands(program: Command, open: () => Promise<Session>): void {
  const { reading, changing } = subcommandsOf(program);

  reading('prompt <id>', t("print the agent's prompt for the next step"))
    .addOption(new Option('--step <n>', t('only this step, counted from 1')).argParser(position))
    .addOption(
      new Option('--check <n>', t('only this check, counted from 1')).argParser(position).conflicts('step'),
    )
    .action(async (id: string, options: PromptOptions) => printPrompt(await open(), id, options));

  changing('playbook', t("list the stages, or print the agent's prompt for one"))
    .addArgument(new Argument('[stage]').choices(STAGES))
    .argument('[request...]', t('what you want, in your own words'))
    .option('--override', t("start this project's own playbook for the stage"))
    .addOption(rootOption())
    .action(async (stage: Stage | undefined, words: string[], options: PlaybookOptions) => {
      if (options.override && (stage === undefined || words.length > 0))
        throw new WrongUsage(t('--override takes a stage, and no request.'));
      const session = await open();
      const root = rootFor(session, options);
      if (stage === undefined) listStages(session, root, options);
      else if (options.override) await run(session, overridePlaybook(root, stage, session.settings), options);
      else {
        const { project, settings } = session;
        const request = words.join(' ');
        const prompt = promptForStage({ snapshot: project.snapshot(), root, stage, request, settings });
        printPromptText(prompt, options);
      }
    });

  changing('install-skills', t('write the playbooks as skills for your agents'))
    .addOption(rootOption())
    .action(async (options: ChangeOptions & RootOptions) => install(await open(), options));
}

function listStages({ project, settings }: Session, root: string, { json }: PlaybookOptions): void {
  const snapshot = project.snapshot();
  const skillFor = skillFinder(snapshot, root, settings);
  const playbooks = STAGES.map((stage) => {
    const override = overrideOf(snapshot, root, stage);
    const skill = skillFor(stage);
    const source = override ? 'project' : skill ? 'skill' : 'built-in';
    const file = override?.path ?? (skill ? skillFile(skill) : null);
    return { stage, description: describeStage(stage), source, file };
  });
  if (json) printJson({ playbooks });
  else {
    const rows = playbooks.map(({ stage, description, file }) => [
      { text: stage, style: 'bold' as const },
      { text: description },
      { text: file ?? '', style: 'cyan' as const },
    ]);
    print(alignedRows(rows).join('\n'));
  }
}

async function install(session: Session, options: ChangeOptions & RootOptions): Promise<void> {
  const { project, settings } = session;
  const root = rootFor(session, options);
  const snapshot = project.snapshot();
  const summary = installSummary(skillFiles(snapshot, root, settings));
  const action = installSkills(root, settings);
  const plan = accepted(options.dryRun ? action(snapshot) : await project.perform(action));
  // The plan has two lines for every stage.
  if (!options.json && !options.dryRun) print(summary);
  else {
    say(summary);
    reportPlan(plan, options);
  }
}
