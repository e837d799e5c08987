// What can take a prompt on this computer.
import { homedir } from 'node:os';
import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import type { Command } from '../../system/agent/command-line';
import { findAgent, findProgram, TERMINAL_AGENTS } from '../../system/agent/programs';
import type { AgentName, ProgramSearch } from '../../system/agent/programs';
import { refuse, type Refusal } from '../../workspace/plan';
import { COMMAND_SETTING, customCommand, type Recipient } from './settings';

export const OPEN_CHAT = 'workbench.action.chat.open';

export function labelOf(recipient: Recipient): string {
  if (recipient === 'chat') return t("The editor's chat");
  if (recipient === 'clipboard') return t('Clipboard');
  return recipient === 'custom' ? t('Custom command') : TERMINAL_AGENTS[recipient].label;
}

export async function hasChat(): Promise<boolean> {
  if (vscode.workspace.getConfiguration('chat').get('disableAIFeatures') === true) return false;
  return (await vscode.commands.getCommands(true)).includes(OPEN_CHAT);
}

/** `folder` is a project's, which may lie above the workspace's folders. */
export async function commandOf(
  recipient: AgentName | 'custom',
  folder?: string,
): Promise<Command | Refusal> {
  const opened = (vscode.workspace.workspaceFolders ?? []).map(({ uri }) => uri.fsPath);
  const search: ProgramSearch = {
    path: process.env.PATH ?? '',
    home: homedir(),
    untrusted: folder === undefined ? opened : [folder, ...opened],
  };
  if (recipient === 'custom') return ownCommand(search);
  const { label, program: name, flags } = TERMINAL_AGENTS[recipient];
  const program = await findAgent(recipient, search);
  return program === undefined
    ? refuse(t('{0} was not found: there is no "{1}" on the PATH, outside this workspace.', label, name))
    : { program, args: flags };
}

async function ownCommand(search: ProgramSearch): Promise<Command | Refusal> {
  const [name, ...args] = customCommand();
  if (!name)
    return refuse(
      t('Set {0} in your user settings to a list: the program, then its arguments.', COMMAND_SETTING),
    );
  const program = await findProgram(name, search);
  return program === undefined
    ? refuse(t('The program "{0}" was not found. Give its full path first in {1}.', name, COMMAND_SETTING))
    : { program, args };
}
