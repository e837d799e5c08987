import * as vscode from 'vscode';
import { AGENT_NAMES } from '../../system/agent/programs';

const RECIPIENTS = [...AGENT_NAMES, 'chat', 'custom', 'clipboard'] as const;

/** Whom or what a prompt is handed to. */
export type Recipient = (typeof RECIPIENTS)[number];

export const COMMAND_SETTING = 'stablehand.agent.command';
const TARGET_SETTING = 'stablehand.agent.target';

/** Never the workspace's value: a cloned repository must not choose what runs. */
function userSetting(name: string): unknown {
  const values = vscode.workspace.getConfiguration().inspect(name);
  return values?.globalValue ?? values?.defaultValue;
}

/** Undefined until the person has chosen. A value that names nothing known starts nothing. */
export function chosenRecipient(): Recipient | undefined {
  const value = userSetting(TARGET_SETTING);
  return value === 'ask' ? undefined : (RECIPIENTS.find((each) => each === value) ?? 'clipboard');
}

export async function rememberRecipient(recipient: Recipient): Promise<void> {
  await vscode.workspace
    .getConfiguration()
    .update(TARGET_SETTING, recipient, vscode.ConfigurationTarget.Global);
}

/** Empty unless the setting is a list of strings. */
export function customCommand(): readonly string[] {
  const value = userSetting(COMMAND_SETTING);
  return Array.isArray(value) && value.every((word) => typeof word === 'string') ? value : [];
}

export function previewsFirst(): boolean {
  return userSetting('stablehand.agent.preview') === true;
}

export function notifiesAtGates(): boolean {
  return userSetting('stablehand.agent.notifyAtGates') === true;
}
