import * as vscode from 'vscode';
import type { OpenProject } from '../projects/open-project';

/** Through a command, so that pages and the commands that they run need not import each other. */
export async function openPage(
  page: string,
  project: OpenProject,
  subject: string,
  options: Readonly<Record<string, string>> = {},
): Promise<void> {
  await vscode.commands.executeCommand('_stablehand.openPage', page, project, subject, options);
}
