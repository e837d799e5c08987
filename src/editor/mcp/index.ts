import * as vscode from 'vscode';
import type { Projects } from '../projects/projects';
import { connect } from './connect';
import { registerServerProvider } from './provider';

export function registerMcp(context: vscode.ExtensionContext, projects: Projects): vscode.Disposable {
  return vscode.Disposable.from(
    ...registerServerProvider(context.extensionPath, projects),
    vscode.commands.registerCommand('stablehand.connectAgent', () => connect(context, projects)),
  );
}
