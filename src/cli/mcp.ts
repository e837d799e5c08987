import { join } from 'node:path';
import { t } from '@vscode/l10n';
import { Argument, type Command } from 'commander';
import { connectAgent, portableCommand, serverCommand, sharedPathWarning } from '../guidance/connect';
import { AGENT_NAMES, type AgentName, type CommandLine } from '../guidance/connect/agents';
import { isSharedByGit } from '../system/shared-file';
import { Refused } from './failures';
import { subcommandsOf, type ChangeOptions } from './options';
import { accepted, run } from './report-plan';
import type { GlobalOptions, Session } from './session';
import { agree, canAsk, say } from './terminal';

interface ConnectOptions extends ChangeOptions {
  readonly portable?: boolean;
  readonly yes?: boolean;
}

export function addMcpCommands(program: Command, open: () => Promise<Session>): void {
  program
    .command('mcp')
    .description(t('serve an agent over MCP, on standard input and output'))
    .action(async () => {
      const options = program.opts<GlobalOptions>();
      // A wrong -C is told now, to the person, and not on every call to the agent.
      if (options.C !== undefined) await open();
      const { serve } = await import('../mcp');
      await serve(options);
    });

  subcommandsOf(program)
    .changing('connect', t("add the MCP server to an agent's project configuration"))
    .addArgument(new Argument('<agent>').choices(AGENT_NAMES))
    .option('--portable', t('write the name of the command instead of its path'))
    .option('-y, --yes', t('write the path even into a file that git tracks'))
    .action(async (agent: AgentName, options: ConnectOptions) => connect(await open(), agent, options));
}

async function connect(session: Session, agent: AgentName, options: ConnectOptions): Promise<void> {
  const isWindows = process.platform === 'win32';
  const action = connectAgent(agent, options.portable ? portableCommand(isWindows) : ownCommand(isWindows));
  const [change] = accepted(action(session.project.snapshot())).changes;
  if (change && !options.portable && (await isSharedByGit(session.folder, change.path))) {
    say(sharedPathWarning(change.path));
    if (!options.yes && !options.dryRun && !(canAsk() && (await agree(t('Go ahead?')))))
      throw new Refused({
        message: t(
          'Nothing was changed. Add --portable to write only the name of the command, or --yes to write the path.',
        ),
      });
  }
  await run(session, action, options);
}

/** The editor's launcher outlives an update of the extension, and this file's path does not. */
function ownCommand(isWindows: boolean): CommandLine {
  const launcher = process.env.STABLEHAND_LAUNCHER;
  return launcher ? serverCommand(launcher, isWindows) : [process.execPath, join(__dirname, 'cli.js'), 'mcp'];
}
