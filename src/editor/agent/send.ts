import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import type { AgentName } from '../../system/agent/programs';
import { refuse, type Refusal } from '../../workspace/plan';
import { notify, type Offer } from '../messages';
import { chooseRecipient } from './choose';
import type { Errand } from './errand';
import { previewPrompt } from './preview';
import { commandOf, hasChat, labelOf, OPEN_CHAT } from './recipients';
import { chosenRecipient, previewsFirst, type Recipient } from './settings';
import { startInTerminal } from './terminal';

/** What the caller adds to the one notification of a hand-off. */
export interface Remarks {
  readonly warning?: string | undefined;
  /** For a prompt that was only copied, so that no agent is at work yet. */
  readonly offers?: readonly Offer[];
}

/** The terminals of this window by what they were given, so that a double click starts one agent. */
const started = new Map<string, Promise<vscode.Terminal | Refusal>>();

/** Hands a prompt to the person's agent, and says what became of it. It changes no status. */
export async function sendPrompt(errand: Errand, remarks: Remarks = {}): Promise<void> {
  if (!previewsFirst()) return sendNow(errand, remarks);
  warn(remarks);
  await previewPrompt(errand);
}

/** Without a preview, unless the person asks for one while choosing an agent. */
export async function sendNow(errand: Errand, remarks: Remarks = {}): Promise<void> {
  const chosen = chosenRecipient();
  if (chosen !== 'clipboard' && !vscode.workspace.isTrusted)
    return copyInstead(errand, t('Agents do not start in Restricted Mode.'));
  const recipient = chosen ?? (await chooseRecipient(errand.folder, () => previewPrompt(errand)));
  if (recipient) await deliver(recipient, errand, remarks);
}

export async function sendToAnother(errand: Errand): Promise<void> {
  if (!vscode.workspace.isTrusted) return sendNow(errand);
  const recipient = await chooseRecipient(errand.folder);
  if (recipient) await deliver(recipient, errand, {});
}

export async function copyToClipboard(errand: Errand, { warning, offers = [] }: Remarks = {}): Promise<void> {
  await vscode.env.clipboard.writeText(errand.prompt);
  if (warning === undefined) notify('info', copiedMessage(errand), ...offers);
  else notify('warning', `${warning} — ${copiedMessage(errand)}`);
}

async function deliver(recipient: Recipient, errand: Errand, remarks: Remarks): Promise<void> {
  if (recipient === 'clipboard') return copyToClipboard(errand, remarks);
  const refusal = await (recipient === 'chat' ? openChat(errand) : openTerminal(recipient, errand));
  if (refusal) await copyInstead(errand, refusal.message, anotherOffer(errand));
  else warn(remarks);
}

async function openChat(errand: Errand): Promise<Refusal | undefined> {
  const missing = refuse(t('This editor has no chat that takes a prompt.'));
  if (!(await hasChat())) return missing;
  // The chat starts in no folder of ours, and the prompt's paths are relative.
  const query = `${t('The project is the folder {0}. Paths start there.', errand.folder)}\n\n${errand.prompt}`;
  try {
    await vscode.commands.executeCommand(OPEN_CHAT, { query, mode: 'agent' });
  } catch {
    return missing;
  }
  // Some editors open their chat and drop the text.
  notify('info', t('{0} is sent to the chat.', errand.name), copyOffer(errand));
  return undefined;
}

async function openTerminal(recipient: AgentName | 'custom', errand: Errand): Promise<Refusal | undefined> {
  const command = await commandOf(recipient, errand.folder);
  if ('kind' in command) return command;
  const key = JSON.stringify([command, errand.folder, errand.prompt]);
  const earlier = started.has(key) ? await started.get(key)?.catch(() => undefined) : undefined;
  if (earlier && !('kind' in earlier) && earlier.exitStatus === undefined) {
    earlier.show();
    const again = (): Promise<void> => {
      started.delete(key);
      return deliver(recipient, errand, {});
    };
    notify('info', t('An agent already has this prompt for {0}.', errand.name), [t('Start Another'), again]);
    return undefined;
  }

  const starting = startInTerminal(command, errand, (code) => {
    const message = t('{0} ended with exit code {1} on {2}.', labelOf(recipient), code, errand.name);
    notify('warning', message, copyOffer(errand), anotherOffer(errand));
  });
  started.set(key, starting);
  const terminal = await starting;
  return 'kind' in terminal ? terminal : undefined;
}

async function copyInstead(errand: Errand, cause: string, ...offers: readonly Offer[]): Promise<void> {
  await vscode.env.clipboard.writeText(errand.prompt);
  notify('warning', `${cause} ${copiedMessage(errand)}`, ...offers);
}

function warn({ warning }: Remarks): void {
  if (warning !== undefined) notify('warning', warning);
}

function copiedMessage({ name }: Errand): string {
  // The name comes last, since a notification shows only the start of a long line.
  return t('The prompt is copied. Paste it to your agent: {0}', name);
}

function copyOffer(errand: Errand): Offer {
  return [t('Copy Prompt'), () => copyToClipboard(errand)];
}

function anotherOffer(errand: Errand): Offer {
  return [t('Choose Agent…'), () => sendToAnother(errand)];
}
