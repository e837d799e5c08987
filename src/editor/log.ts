import * as vscode from 'vscode';

let channel: vscode.LogOutputChannel | undefined;

/** For bug reports: projects, changed files and failures. */
export function log(): vscode.LogOutputChannel {
  return (channel ??= vscode.window.createOutputChannel('Stablehand', { log: true }));
}

export function registerLog(): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.commands.registerCommand('stablehand.showLog', () => {
      log().show();
    }),
    new vscode.Disposable(() => channel?.dispose()),
  );
}
