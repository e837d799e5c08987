import * as vscode from 'vscode';
import type { Projects } from '../projects/projects';
import type { WorkView } from '../views/work-view';

export function registerRouter(projects: Projects, work: WorkView): vscode.Disposable {
  // A key binding may pass the sentence. The vocabulary is built on first use.
  return vscode.commands.registerCommand('stablehand.ask', async (sentence?: unknown) => {
    const { ask } = await import('./ask');
    await ask(projects, work, typeof sentence === 'string' ? sentence : undefined);
  });
}
