import { t } from '@vscode/l10n';
import type { Command } from 'commander';
import { subcommandsOf, type JsonOptions } from '../options';
import type { Session } from '../session';

export function addAskCommand(program: Command, open: () => Promise<Session>): void {
  subcommandsOf(program)
    .reading('ask [text...]', t('recommend one workflow for a request, or ask one question'))
    .action(async (words: string[], options: JsonOptions) => {
      // Its vocabulary would slow every other subcommand's start.
      const { printAdvice } = await import('./answer');
      printAdvice(await open(), words.join(' '), options);
    });
}
