import { t } from '@vscode/l10n';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { SEVERITIES } from '../workflows/issue/severity';

export interface JsonOptions {
  readonly json?: boolean;
}

export interface ChangeOptions extends JsonOptions {
  readonly dryRun?: boolean;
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
export function subcommandsOf(parent: Command): { reading: AddSubcommand; changing: AddSubcommand } {
  const reading: AddSubcommand = (usage, description) =>
    parent.command(usage).description(description).option('--json', t('print one JSON value'));
  const changing: AddSubcommand = (usage, description) =>
    reading(usage, description).option('--dry-run', t('say what would change, and change nothing'));
  return { reading, changing };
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
