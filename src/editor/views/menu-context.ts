import * as vscode from 'vscode';
import type { Projects } from '../projects/projects';

/** Tells the manifest which kinds of work exist, so that the palette leaves out commands with nothing to act on. */
export function registerMenuContext(projects: Projects): vscode.Disposable {
  let told = '';
  return projects.onDidChange(() => {
    const present = new Set(projects.all.flatMap(({ items }) => items.map(({ kind }) => kind)));
    const kinds = [...present].sort().join(' ');
    if (kinds !== told) void vscode.commands.executeCommand('setContext', 'stablehand.kinds', kinds);
    told = kinds;
  });
}
