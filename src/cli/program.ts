import { t } from '@vscode/l10n';
import { Argument, InvalidArgumentError, Option, type Command } from 'commander';
import { DECISION } from '../workflows/common/answer';
import type { Answers } from '../workflows/workflow';
import { advanceItem, type AdvanceOptions } from './advance';
import { addAskCommand } from './ask';
import { addAuditCommands } from './audit';
import { addCadenceCommands } from './cadence';
import { draftDocument, dropItem, markNumbered, undoLast } from './change';
import { DOCTOR_FORMATS, printProblems, type DoctorOptions } from './doctor';
import { addInitCommand } from './init';
import { addInstallCommand } from './install';
import { addKnowledgeCommands } from './knowledge';
import { addMcpCommands } from './mcp';
import { addNewCommand } from './new';
import { addNoteCommands } from './notes';
import {
  fastTrackOption,
  position,
  severityOption,
  subcommandsOf,
  type ChangeOptions,
  type JsonOptions,
} from './options';
import { addPromptCommands } from './playbooks';
import { addRoadmapCommands } from './roadmap';
import { addRouteCommands } from './route';
import { emptyProgram, runProgram } from './run';
import { addSearchCommand } from './search';
import { Session, type GlobalOptions } from './session';
import { showItem } from './show';
import { printStatus } from './status';
import { addValidateCommand } from './validate';
import { addWorkbenchCommands } from './workbench';

export function run(): Promise<void> {
  return runProgram(buildProgram);
}

export function buildProgram(): Command {
  const program = emptyProgram();
  const open = (): Promise<Session> => Session.open(program.opts<GlobalOptions>());

  const { reading, changing, gated } = subcommandsOf(program);

  reading('status', t('list the work, open items first'))
    .option('--all', t('list closed work too'))
    .action(async (options: JsonOptions & { all?: boolean }) => {
      printStatus(await open(), options);
    });

  reading('show <id>', t('show one item with its files, steps, checks and gate')).action(
    async (id: string, options: JsonOptions) => {
      showItem(await open(), id, options);
    },
  );

  addAskCommand(program, open);
  addNewCommand(program, open);

  gated('advance <id>', t("take the next step, or print the agent's prompt"))
    .option('--plan <key>', t("the letter or number of the analysis's plan to choose"))
    .addOption(severityOption())
    .addOption(fastTrackOption())
    .option(
      '--answer <answer>',
      t("to an approval report: approved, rejected, or an option's letter or number"),
    )
    .option(
      '--decision <name=answer>',
      t('approved, rejected or pending, for one of its decisions; repeatable'),
      decision,
    )
    .option('--comment <text>', t('recorded with the answer'))
    .option('--left-open <text>', t('recorded in the acceptance report'))
    .option('--commit', t("once it is closed, commit the item's files"))
    .action(async (id: string, options: AdvanceOptions) => advanceItem(await open(), id, options));

  changing('step <id>', t('mark the Nth step'))
    .argument('<n>', t('counted from 1'), position)
    .addArgument(new Argument('<status>').choices(['done', 'pending']))
    .action(async (id: string, number: number, status: 'done' | 'pending', options: ChangeOptions) =>
      markNumbered(
        await open(),
        { id, list: 'steps', number, state: status === 'done' ? 'passed' : status },
        options,
      ),
    );

  changing('check <id>', t('mark the Nth check'))
    .argument('<n>', t('counted from 1'), position)
    .addArgument(new Argument('<status>').choices(['passed', 'failed', 'pending']))
    .option('--remark <text>', t('kept with the check; an empty one removes it'))
    .action(
      async (
        id: string,
        number: number,
        state: 'passed' | 'failed' | 'pending',
        options: ChangeOptions & { remark?: string },
      ) => markNumbered(await open(), { id, list: 'checks', number, state, remark: options.remark }, options),
    );

  changing('draft <id>', t('start the next document from its template')).action(
    async (id: string, options: ChangeOptions) => draftDocument(await open(), id, options),
  );

  changing('drop <id>', t('drop open work'))
    .requiredOption('--reason <text>', t('why it is dropped'))
    .action(async (id: string, options: ChangeOptions & { reason: string }) =>
      dropItem(await open(), id, options),
    );

  reading('undo', t('take back the last action')).action(async (options: JsonOptions) =>
    undoLast(await open(), options),
  );

  addPromptCommands(program, open);

  changing('doctor', t('list the problems in the documents'))
    .option('--fix', t('apply the repairs that cannot change meaning'))
    .addOption(new Option('--format <name>', t('how to print the problems')).choices(DOCTOR_FORMATS))
    .action(async (options: DoctorOptions) => printProblems(await open(), options));

  addNoteCommands(program, open);
  addMcpCommands(program, open);
  addRouteCommands(program, open);
  addRoadmapCommands(program, open);
  addAuditCommands(program, open);
  addCadenceCommands(program, open);
  addInitCommand(program, open);
  addInstallCommand(program);
  addWorkbenchCommands(program, open);
  addSearchCommand(program);
  addValidateCommand(program);
  addKnowledgeCommands(program, open);

  return program;
}

function decision(text: string, earlier: Answers | undefined): Answers {
  const [, name, answer] = /^(.+)=(approved|rejected|pending)$/.exec(text) ?? [];
  if (name === undefined)
    throw new InvalidArgumentError(t('Write NAME=approved, NAME=rejected or NAME=pending.'));
  return { ...earlier, [DECISION + name]: answer };
}
