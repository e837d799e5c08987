// Offers the server to the editor's own chat.
import * as vscode from 'vscode';
import { version } from '../../../package.json';
import { commandLineIn } from '../launcher/installed';
import type { Projects } from '../projects/projects';

interface ServerDefinition {
  cwd?: vscode.Uri;
}

interface Provider {
  readonly onDidChangeMcpServerDefinitions: vscode.Event<void>;
  readonly provideMcpServerDefinitions: () => Promise<ServerDefinition[]>;
}

/** Stable from 1.101, and so not in the types of the oldest editor that we support. */
interface McpApi {
  readonly lm: {
    readonly registerMcpServerDefinitionProvider: (id: string, provider: Provider) => vscode.Disposable;
  };
  readonly McpStdioServerDefinition: new (
    label: string,
    command: string,
    args: string[],
    env: Record<string, string>,
    version: string,
  ) => ServerDefinition;
}

const api = vscode as unknown as McpApi;

export function registerServerProvider(extension: string, projects: Projects): vscode.Disposable {
  const changes = new vscode.EventEmitter<void>();
  const folder = (): vscode.Uri | undefined =>
    vscode.workspace.isTrusted ? projects.all[0]?.workspaceFolder.uri : undefined;
  let offered: string | undefined;
  const announce = (): void => {
    if (offered === folder()?.fsPath) return;
    offered = folder()?.fsPath;
    changes.fire();
  };
  const provider: Provider = {
    onDidChangeMcpServerDefinitions: changes.event,
    // One server for all projects: the editor tells it the workspace's folders.
    provideMcpServerDefinitions: async () => {
      await projects.updated();
      const cwd = folder();
      if (!cwd) return [];
      const args = [commandLineIn(extension), 'mcp'];
      const variables = { ELECTRON_RUN_AS_NODE: '1' };
      return [
        Object.assign(
          new api.McpStdioServerDefinition('Stablehand', process.execPath, args, variables, version),
          { cwd },
        ),
      ];
    },
  };
  try {
    return vscode.Disposable.from(
      api.lm.registerMcpServerDefinitionProvider('stablehand', provider),
      projects.onDidChange(announce),
      vscode.workspace.onDidGrantWorkspaceTrust(announce),
      changes,
    );
  } catch {
    // 1.100 has the function but throws, and some forks lack it. Connect Agent still works there.
    return changes;
  }
}
