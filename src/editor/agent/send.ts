import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { notify } from '../messages';

export interface Errand {
  /** The project's folder on disk, where the agent starts. It need not hold a root. */
  readonly folder: string;
  /** What to call the work, in messages and on the terminal. */
  readonly name: string;
  readonly prompt: string;
}

/** Hands a prompt to the person's agent, and says what became of it. It changes no status. */
export async function sendPrompt({ name, prompt }: Errand): Promise<void> {
  await vscode.env.clipboard.writeText(prompt);
  notify('info', t('The prompt for {0} is copied. Paste it to your agent.', name));
}
