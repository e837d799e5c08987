import { delimiter } from 'node:path';
import { t } from '@vscode/l10n';
import type * as vscode from 'vscode';
import { binIn } from './scripts';
import { writeLauncher } from './write';

/** Gives the launcher's path, after writing it again if it is missing or out of date. */
export function ensureLauncher(context: vscode.ExtensionContext): Promise<string> {
  return writeLauncher({
    storage: context.globalStorageUri.fsPath,
    extension: context.extensionPath,
    runtime: process.execPath,
  });
}

/** Puts `stablehand` on the PATH of the editor's terminals. Its files are written after activation has returned. */
export function registerLauncher(context: vscode.ExtensionContext): vscode.Disposable {
  const variables = context.environmentVariableCollection;
  variables.description = t('Adds the stablehand command');
  // At the end, so that one that the person installed wins. Twice, since a login profile may set PATH anew.
  variables.append('PATH', delimiter + binIn(context.globalStorageUri.fsPath), {
    applyAtProcessCreation: true,
    applyAtShellIntegration: true,
  });
  const timer = setTimeout(() => {
    // Nobody asked for it yet, so a read-only storage earns no notification. Connect Agent reports it.
    ensureLauncher(context).catch(console.error);
  });
  return {
    dispose: () => {
      clearTimeout(timer);
    },
  };
}
