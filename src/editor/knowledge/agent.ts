import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import type { CodeHost } from '../../rules/code/check-code';
import { NodeCodeHistory } from '../../system/node-code-history';
import { pause } from '../../system/pause';
import { notify } from '../messages';
import type { OpenProject } from '../projects/open-project';

export function codeHost(project: OpenProject): CodeHost {
  const history = new NodeCodeHistory(project.folder, () => vscode.workspace.isTrusted);
  return { history, pause, files: () => project.checks.files(), today: project.settings.today };
}

export async function copyForAgent(prompt: string): Promise<void> {
  await vscode.env.clipboard.writeText(prompt);
  notify('info', t('The prompt is copied. Paste it to your agent.'));
}
