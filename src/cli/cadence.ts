import { t } from '@vscode/l10n';
import { Option, type Command } from 'commander';
import { collisionOf, newTask, taskSlugFault } from '../workflows/cadence/create';
import { rejectPlan } from '../workflows/cadence/reject';
import { TASK_TYPES, type TaskType } from '../workflows/cadence/stages';
import type { NewUnit } from '../workflows/common/new-unit';
import { Refused, WrongUsage } from './failures';
import { askQuestion, passGate } from './gate';
import { subcommandCalled, subcommandsOf, type GateOptions, type NewOptions } from './options';
import { run } from './report-plan';
import type { Session } from './session';
import { canAsk, say } from './terminal';

interface TaskOptions extends NewOptions {
  readonly type?: TaskType;
  readonly fresh?: boolean;
}

interface RejectOptions extends GateOptions {
  readonly feedback: string;
}

/** After `new` and `advance`, which it gives further flags. */
export function addCadenceCommands(program: Command, open: () => Promise<Session>): void {
  const type = (): Option => new Option('--type <type>', t('the type of a Cadence task')).choices(TASK_TYPES);
  subcommandCalled(program, 'new')
    .addOption(type())
    .option('--fresh', t("number a task's folder if its name is taken"));
  subcommandCalled(program, 'advance')
    .addOption(type())
    .option('--skill <name>', t('the skill that a Cadence task is delegated to, which makes it trivial'));

  subcommandsOf(program)
    .gated('reject-plan <id>', t('send a Cadence task back to Clarification'))
    .requiredOption('--feedback <text>', t('what is wrong with the plan'))
    .action(async (id: string, options: RejectOptions) => reject(await open(), id, options));
}

export async function createTask(session: Session, unit: NewUnit, options: TaskOptions): Promise<void> {
  const fault = options.root === undefined ? taskSlugFault(unit.slug) : t('A task belongs to no root.');
  if (fault) throw new WrongUsage(fault);
  const task = { ...unit, type: options.type, now: new Date() };
  const collision = options.fresh ? undefined : collisionOf(session.project.snapshot(), task);
  if (collision && (!canAsk() || options.json))
    throw new Refused({ message: t('{0} Continue it, or add --fresh for another.', collision.prompt) });
  const answer = collision && (await askQuestion(collision));
  if (answer !== undefined && answer !== 'fresh')
    say(t('Nothing was changed. "stablehand advance {0}" continues it.', answer));
  else await run(session, newTask({ ...task, fresh: options.fresh ?? answer === 'fresh' }), options);
}

async function reject(session: Session, id: string, options: RejectOptions): Promise<void> {
  const item = session.item(id);
  await passGate(session, rejectPlan(item, options.feedback), options);
  if (!options.dryRun) say(t('"stablehand prompt {0}" gives your feedback to the clarify agent.', item.id));
}
