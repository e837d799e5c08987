import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { AGENT_NAMES } from '../../system/agent/programs';
import { messageOf } from '../../text/error-message';
import { inert, notify } from '../messages';
import { commandOf, hasChat, labelOf } from './recipients';
import {
  chosenRecipient,
  COMMAND_SETTING,
  customCommand,
  rememberRecipient,
  type Recipient,
} from './settings';

interface Choice extends vscode.QuickPickItem {
  readonly recipient?: Recipient;
}

/** Asks, and remembers the answer. With `preview`, the person may look at the prompt instead. */
export async function chooseRecipient(
  folder?: string,
  preview?: () => unknown,
): Promise<Recipient | undefined> {
  const looking: Choice = { label: t('Preview the prompt first'), iconPath: new vscode.ThemeIcon('eye') };
  const extras = preview ? [{ label: '', kind: vscode.QuickPickItemKind.Separator }, looking] : [];
  const choice = await vscode.window.showQuickPick<Choice>(
    choicesIn(folder).then((choices) => [...choices, ...extras]),
    {
      title: t('Which agent do you use?'),
      placeHolder: t('Your choice is remembered. "Stablehand: Choose Agent" changes it'),
      ignoreFocusOut: true,
    },
  );
  if (choice === looking) await preview?.();
  const recipient = choice?.recipient;
  if (recipient === undefined) return undefined;

  // Settings that cannot be written are no reason to hold the work back.
  await rememberRecipient(recipient).catch((error: unknown) => {
    notify('warning', t('Your choice was not saved: {0}', messageOf(error)));
  });
  if (recipient !== 'custom' || customCommand().length > 0) return recipient;
  await vscode.commands.executeCommand('workbench.action.openSettings', COMMAND_SETTING);
  notify('info', t('Enter the program and its arguments, one to a row. Then send the work again.'));
  return undefined;
}

async function choicesIn(folder: string | undefined): Promise<Choice[]> {
  const installed = await Promise.all(
    AGENT_NAMES.map(async (name) => {
      const command = await commandOf(name, folder);
      return 'kind' in command ? [] : [choiceOf(name, 'terminal', command.program)];
    }),
  );
  const custom = customCommand().join(' ');
  const own = choiceOf('custom', 'tools', custom || t('Another program, or an agent in WSL'));
  return [
    ...installed.flat(),
    ...(custom ? [own] : []),
    ...((await hasChat()) ? [choiceOf('chat', 'comment-discussion', t('In agent mode'))] : []),
    choiceOf('clipboard', 'copy', t('Paste the prompt yourself')),
    ...(custom ? [] : [own]),
  ];
}

function choiceOf(recipient: Recipient, icon: string, description: string): Choice {
  return {
    recipient,
    label: labelOf(recipient),
    description: inert(recipient === chosenRecipient() ? t('In use · {0}', description) : description),
    iconPath: new vscode.ThemeIcon(icon),
  };
}
