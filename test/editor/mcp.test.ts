import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { registerServerProvider, serverDefinitions } from '../../src/editor/mcp/provider';
import { McpAgent } from '../support/mcp-agent';
import { extension, folder } from './support';

describe("the editor's own MCP support", () => {
  it('takes the provider from 1.101, and is given a server that starts', async () => {
    const { projects } = await extension();
    const { extensionPath } = vscode.extensions.getExtension('stablehand.stablehand')!;
    const registered = registerServerProvider(extensionPath, projects);
    vscode.Disposable.from(...registered).dispose();
    const hasApi = !vscode.version.startsWith('1.100.');
    assert.equal(registered.length > 0, hasApi);
    if (!hasApi) return;

    const { command, args, env, cwd } = (await serverDefinitions(extensionPath, projects))[0]!;
    const agent = await McpAgent.start({ command: [command, ...args], env, cwd: cwd!.fsPath });
    assert.equal((await agent.call('status').finally(() => agent.close())).project, folder);
  });
});
