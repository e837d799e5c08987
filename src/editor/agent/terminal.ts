import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { launchOf, withPrompt, type Command } from '../../system/agent/command-line';
import { writePromptFile } from '../../system/agent/prompt-files';
import { truncate } from '../../text/display';
import { FileError } from '../../workspace/files';
import { refuse, type Refusal } from '../../workspace/plan';
import { inert } from '../messages';
import type { Errand } from './errand';

const TITLE_WIDTH = 40;

/** Resolves once the terminal is open. `onFailure` hears of an agent that ends with an error. */
export async function startInTerminal(
  command: Command,
  { folder, name, prompt }: Errand,
  onFailure: (exitCode: number) => void,
): Promise<vscode.Terminal | Refusal> {
  let promptFile: string;
  try {
    promptFile = await writePromptFile(folder, prompt);
  } catch (error) {
    if (error instanceof FileError) return refuse(t('{0} was not written: {1}', error.path, error.message));
    throw error;
  }
  const site = { platform: process.platform, folder, systemRoot: process.env.SystemRoot };
  const launch = launchOf(withPrompt(command, promptFile), site);
  if (launch.kind === 'refusal') return launch;

  // Neither `strictEnv` nor `hideFromUser`: either would keep the `stablehand` launcher off the PATH.
  const terminal = vscode.window.createTerminal({
    name: inert(truncate(name, TITLE_WIDTH)),
    iconPath: new vscode.ThemeIcon('hubot'),
    cwd: vscode.Uri.file(folder),
    shellPath: launch.program,
    shellArgs: launch.args,
    env: launch.env,
    // A restored terminal would start the agent on the same prompt again.
    isTransient: true,
  });
  const closing = vscode.window.onDidCloseTerminal((closed) => {
    if (closed !== terminal) return;
    closing.dispose();
    const { code, reason } = closed.exitStatus ?? {};
    if (code && reason === vscode.TerminalExitReason.Process) onFailure(code);
  });
  terminal.show();
  return terminal;
}
