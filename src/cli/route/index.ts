import { t } from '@vscode/l10n';
import { Argument, Option, type Command } from 'commander';
import { withProblemAdvice } from '../../guidance/doctor';
import { approveGroup } from '../../workflows/route/approve';
import { JOURNAL_TYPES, SIZES, type JournalType, type Size } from '../../workflows/route/layout';
import { newHandoff, newJournalEntry } from '../../workflows/route/new-record';
import { ACTIVE_WORK_ID } from '../../workflows/route/read-active';
import { abandonWork, repairSession } from '../../workflows/route/session-edits';
import { startWork, vibePrompt } from '../../workflows/route/start';
import { Refused } from '../failures';
import { passGate } from '../gate';
import { printPrompt } from '../prompt';
import { printImpact } from './impact';
import { subcommandsOf, type ChangeOptions, type GateOptions, type JsonOptions } from '../options';
import { accepted, run } from '../report-plan';
import { printRoute } from './list';
import type { GlobalOptions, Session } from '../session';
import { print, printJson, say } from '../terminal';

interface NewOptions extends ChangeOptions {
  readonly slug?: string;
  readonly type: JournalType;
}

export function addRouteCommands(program: Command, open: () => Promise<Session>): void {
  subcommandsOf(program)
    .reading('impact <paths...>', t("list the modules that a change reaches, from route's traces"))
    .action(async (paths: string[], options: JsonOptions) => {
      printImpact(await open(), program.opts<GlobalOptions>().C ?? '.', paths, options);
    });

  const route = program.command('route').description(t("start, resume and record route's work"));
  const { reading, changing, gated } = subcommandsOf(route);
  const creating = (usage: string, description: string): Command =>
    changing(usage, description).option('--slug <slug>', t('for its name; by default made from the text'));
  const typeOption = (): Option =>
    new Option('--type <type>', t('the type of journal entry'))
      .choices(JOURNAL_TYPES)
      .default('investigation');

  reading('list', t('show the active work, the handoffs and the journal')).action(
    async (options: JsonOptions) => {
      printRoute(await open(), options);
    },
  );

  creating('start', t('start work of one of the five sizes'))
    .addArgument(new Argument('<size>').choices(SIZES))
    .argument('<objective>')
    .addOption(typeOption())
    .action(async (size: Size, objective: string, options: NewOptions) =>
      start(await open(), size, objective, options),
    );

  reading('resume', t("print the agent's prompt for the active work")).action(
    async (options: JsonOptions) => {
      const session = await open();
      if (!session.index.items.some(({ id }) => id === ACTIVE_WORK_ID))
        throw new Refused({ message: t('There is no active work.') });
      await printPrompt(session, ACTIVE_WORK_ID, options);
    },
  );

  gated('abandon', t('end the active work without finishing it'))
    .option('--reason <text>', t('recorded in the history'))
    .action(async (options: GateOptions & { reason?: string }) =>
      passGate(await open(), abandonWork(options.reason), options),
    );

  gated('approve <id>', t('approve a spec group, whatever its state')).action(
    async (id: string, options: GateOptions) => {
      const session = await open();
      const item = session.item(id);
      await passGate(
        session,
        (snapshot) => withProblemAdvice(snapshot, item, approveGroup(item)(snapshot)),
        options,
      );
    },
  );

  changing('repair', t('move lines appended to session.json into its history')).action(
    async (options: ChangeOptions) => run(await open(), repairSession(), options),
  );

  creating('handoff <title>', t('create a handoff document')).action(
    async (title: string, options: NewOptions) => {
      const session = await open();
      await run(session, newHandoff({ title, slug: options.slug, settings: session.settings }), options);
    },
  );

  creating('journal <title>', t('create a journal entry'))
    .addOption(typeOption())
    .action(async (title: string, options: NewOptions) => {
      const session = await open();
      const { slug, type } = options;
      await run(session, newJournalEntry({ title, slug, type, settings: session.settings }), options);
    });
}

async function start(session: Session, size: Size, objective: string, options: NewOptions): Promise<void> {
  const { slug, type: journalType, json } = options;
  const action = startWork({ size, objective, slug, journalType, settings: session.settings });
  if (size !== 'oneoff-vibe') return run(session, action, options);
  accepted(action(session.project.snapshot()));
  say(t('Work of this size leaves no record. Give the agent this prompt:'));
  if (json) printJson({ result: 'hand-off', prompt: vibePrompt(objective) });
  else print(vibePrompt(objective));
}
