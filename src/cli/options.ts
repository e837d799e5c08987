import { t } from '@vscode/l10n';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { SEVERITIES } from '../workflows/issue/severity';
import { ROOT_NAMES } from '../workspace/roots';
import type { Session } from './session';

export interface JsonOptions {
  readonly json?: boolean;
}

export interface ChangeOptions extends JsonOptions {
  readonly dryRun?: boolean;
}

export interface GateOptions extends ChangeOptions {
  readonly yes?: boolean;
}

export interface RootOptions {
  readonly root?: string;
}

export interface NewOptions extends ChangeOptions {
  readonly summary: string;
  readonly root?: string;
  readonly design?: boolean;
  readonly severity?: string;
  readonly fastTrack?: boolean;
  readonly form?: 'note' | 'folder';
}

type AddSubcommand = (usage: string, description: string) => Command;

/** Adds subcommands with the flags that all of their sort take. */
export function subcommandsOf(parent: Command): Record<'reading' | 'changing' | 'gated', AddSubcommand> {
  const reading: AddSubcommand = (usage, description) =>
    parent.command(usage).description(description).option('--json', t('print one JSON value'));
  const changing: AddSubcommand = (usage, description) =>
    reading(usage, description).option('--dry-run', t('say what would change, and change nothing'));
  const gated: AddSubcommand = (usage, description) =>
    changing(usage, description).option('-y, --yes', t('pass the gate without asking'));
  return { reading, changing, gated };
}

/** For a kind of work that gives a common subcommand flags of its own. */
export function subcommandCalled(program: Command, name: string): Command {
  const command = program.commands.find((each) => each.name() === name);
  if (!command) throw new RangeError(`The subcommand ${name} must be added first`);
  return command;
}

export function rootOption(): Option {
  return new Option('--root <name>', t('the root to work in')).choices(ROOT_NAMES);
}

export function rootFor({ roots }: Session, { root }: RootOptions): string {
  return root ?? roots[0] ?? ROOT_NAMES[0];
}

export function severityOption(): Option {
  return new Option('--severity <level>', t('the severity of an issue')).choices(SEVERITIES);
}

export function fastTrackOption(): Option {
  return new Option('--fast-track', t('an issue skips the analysis'));
}

export function position(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError(t('Entries are counted from 1.'));
  return Number(text);
}
