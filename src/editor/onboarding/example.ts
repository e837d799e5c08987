import { cp, mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import * as vscode from 'vscode';

const COPY_PREFIX = 'stablehand-try-';

export function registerExample({ extensionPath }: vscode.ExtensionContext): vscode.Disposable {
  // A new folder opens on the Explorer, which is not what the person came to see.
  const opened = vscode.workspace.workspaceFolders?.[0]?.uri.fsPath ?? '';
  if (basename(dirname(opened)).startsWith(COPY_PREFIX))
    void vscode.commands.executeCommand('workbench.view.extension.stablehand');

  return vscode.commands.registerCommand('stablehand.tryExample', async () => {
    const folder = join(await mkdtemp(join(tmpdir(), COPY_PREFIX)), 'shelf');
    await cp(join(extensionPath, 'examples'), folder, { recursive: true });
    // A window that holds a person's own project stays as it is.
    const forceNewWindow = vscode.workspace.workspaceFolders !== undefined;
    await vscode.commands.executeCommand('vscode.openFolder', vscode.Uri.file(folder), { forceNewWindow });
  });
}
