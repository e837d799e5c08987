import { cp, mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as vscode from 'vscode';

export function registerExample({ extensionPath }: vscode.ExtensionContext): vscode.Disposable {
  return vscode.commands.registerCommand('stablehand.tryExample', async () => {
    const folder = join(await mkdtemp(join(tmpdir(), 'stablehand-example-')), 'shelf');
    await cp(join(extensionPath, 'examples'), folder, { recursive: true });
    // A window that holds a person's own project stays as it is.
    const forceNewWindow = vscode.workspace.workspaceFolders !== undefined;
    await vscode.commands.executeCommand('vscode.openFolder', vscode.Uri.file(folder), { forceNewWindow });
  });
}
