import * as vscode from 'vscode';
import type { CodeHost } from '../../rules/code/check-code';
import { NodeCodeHistory } from '../../system/node-code-history';
import { pause } from '../../system/pause';
import type { OpenProject } from '../projects/open-project';

export function codeHost(project: OpenProject): CodeHost {
  const history = new NodeCodeHistory(project.folder, () => vscode.workspace.isTrusted);
  return { history, pause, files: () => project.checks.files(), today: project.settings.today };
}
