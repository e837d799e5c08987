import assert from 'node:assert/strict';
import { pathToFileURL } from 'node:url';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { CallToolResultSchema, ListRootsRequestSchema } from '@modelcontextprotocol/sdk/types.js';
import { cliFile } from '../../scripts/lib/paths';

type Answer = ReturnType<typeof JSON.parse>;
type Arguments = Record<string, unknown>;

export interface AgentOptions {
  readonly cwd: string;
  /** By default, the built command line. */
  readonly command?: readonly string[];
  readonly env?: Record<string, string>;
  /** Read on each request, so a test may change it. */
  readonly roots?: readonly string[];
}

/** The SDK's client, in the part of an agent. */
export class McpAgent {
  private constructor(readonly client: Client) {}

  static async start({
    cwd,
    command = [process.execPath, cliFile, 'mcp'],
    env,
    roots,
  }: AgentOptions): Promise<McpAgent> {
    const client = new Client({ name: 'test', version: '1' }, { capabilities: roots ? { roots: {} } : {} });
    if (roots)
      client.setRequestHandler(ListRootsRequestSchema, () => ({
        roots: roots.map((folder) => ({ uri: pathToFileURL(folder).href })),
      }));
    await client.connect(
      new StdioClientTransport({ command: command[0]!, args: command.slice(1), cwd, env }),
    );
    return new McpAgent(client);
  }

  call(name: string, input: Arguments = {}): Promise<Answer> {
    return this.answer(name, input, false);
  }

  /** Fails unless the call gives a tool error, and gives its message. */
  async refusal(name: string, input: Arguments = {}): Promise<string> {
    return (await this.answer(name, input, true)).error;
  }

  async prompt(name: string, input: Record<string, string> = {}): Promise<string> {
    const { content } = (await this.client.getPrompt({ name, arguments: input })).messages[0]!;
    assert.ok(content.type === 'text');
    return content.text;
  }

  close(): Promise<void> {
    return this.client.close();
  }

  private async answer(name: string, input: Arguments, fails: boolean): Promise<Answer> {
    const result = CallToolResultSchema.parse(await this.client.callTool({ name, arguments: input }));
    const [content] = result.content;
    assert.ok(content?.type === 'text');
    assert.equal(result.isError ?? false, fails, content.text);
    const answer = JSON.parse(content.text);
    assert.ok('project' in answer, 'The answer does not name its project.');
    return answer;
  }
}
