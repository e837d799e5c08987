import * as vscode from 'vscode';
import type { Projects } from './projects/projects';

export function registerNoteThreads(projects: Projects): vscode.Disposable {
  return vscode.Disposable.from(projects.onDidChange(() => undefined));
}
