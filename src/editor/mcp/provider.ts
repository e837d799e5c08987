// Offers the server to the editor's own chat.
import * as vscode from 'vscode';
import { version } from '../../../package.json';
import { commandLineIn } from '../launcher/installed';
import type { Projects } from '../projects/projects';

interface ServerDefinition {
  readonly command: string;
  readonly args: string[];
  readonly env: Record<string, string>;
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

function startFolder(projects: Projects): vscode.Uri | undefined {
  return vscode.workspace.isTrusted ? projects.all[0]?.workspaceFolder.uri : undefined;
}

/** One server for all projects, since the editor tells it the workspace's folders. None without a project. */
export async function serverDefinitions(extension: string, projects: Projects): Promise<ServerDefinition[]> {
  await projects.updated();
  const cwd = startFolder(projects);
  if (!cwd) return [];
  const args = [commandLineIn(extension), 'mcp'];
  const variables = { ELECTRON_RUN_AS_NODE: '1' };
  const server = new api.McpStdioServerDefinition('Stablehand', process.execPath, args, variables, version);
  server.cwd = cwd;
  return [server];
}

/** Gives nothing where the editor has no such API. Connect Agent still works there. */
export function registerServerProvider(extension: string, projects: Projects): vscode.Disposable[] {
  const changes = new vscode.EventEmitter<void>();
  let offered: string | undefined;
  const announce = (): void => {
    const folder = startFolder(projects)?.fsPath;
    if (folder === offered) return;
    offered = folder;
    changes.fire();
  };
  try {
    const registration = api.lm.registerMcpServerDefinitionProvider('stablehand', {
      onDidChangeMcpServerDefinitions: changes.event,
      provideMcpServerDefinitions: () => serverDefinitions(extension, projects),
    });
    return [
      registration,
      changes,
      projects.onDidChange(announce),
      vscode.workspace.onDidGrantWorkspaceTrust(announce),
    ];
  } catch {
    // 1.100 has the function but throws, and some forks lack it.
    return [];
  }
}
