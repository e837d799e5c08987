// The entry of dist/mcp.js, which only `stablehand mcp` loads.
/* eslint-disable @typescript-eslint/no-deprecated -- McpServer would refuse bad arguments without naming the project */
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Server } from '@modelcontextprotocol/sdk/server/index.js';
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js';
import {
  CallToolRequestSchema,
  ErrorCode,
  GetPromptRequestSchema,
  ListPromptsRequestSchema,
  ListToolsRequestSchema,
  McpError,
} from '@modelcontextprotocol/sdk/types.js';
import { version } from '../../package.json';
import type { GlobalOptions } from '../cli/session';
import { answerCall, answerPrompt, type Context } from './answer';
import { listPrompts } from './prompts';
import { TOOLS } from './tools';

const ROOTS_LIMIT_MS = 5000;

const INSTRUCTIONS = [
  "Stablehand keeps the books of this project's CodeStable work. Start with status; show with prompt gives your next step.",
  'Write documents with your own file tools, leave them drafts, and run doctor.',
  'Only the person approves, confirms or accepts: when an item waits on the person, stop and tell them.',
  'Each answer names the project it used. If you work in another git worktree, pass that as folder.',
].join(' ');

/** Serves on standard input and output, until the client closes them. */
export async function serve({ C: start, language }: GlobalOptions): Promise<void> {
  const server = new Server(
    { name: 'stablehand', version },
    { capabilities: { tools: {}, prompts: {} }, instructions: INSTRUCTIONS },
  );
  const current = process.cwd();
  const given = start === undefined ? undefined : resolve(start);
  const context = async (): Promise<Context> => {
    const clientRoots = given === undefined ? await rootsOfClient(server) : [];
    return {
      language,
      whereabouts: { given, clientRoots, announced: process.env.CLAUDE_PROJECT_DIR, current },
    };
  };

  server.setRequestHandler(ListToolsRequestSchema, () => ({
    tools: TOOLS.map(({ definition }) => definition),
  }));
  server.setRequestHandler(CallToolRequestSchema, async ({ params }) => {
    const tool = TOOLS.find(({ definition }) => definition.name === params.name);
    if (!tool) throw new McpError(ErrorCode.InvalidParams, `Unknown tool: ${params.name}`);
    return answerCall(await context(), tool, params.arguments ?? {});
  });
  server.setRequestHandler(ListPromptsRequestSchema, () => ({ prompts: listPrompts() }));
  server.setRequestHandler(GetPromptRequestSchema, async ({ params }) =>
    answerPrompt(await context(), params.name, params.arguments ?? {}),
  );
  await server.connect(new StdioServerTransport());
}

/** Asked on every call, since not every client says when they change. */
async function rootsOfClient(server: Server): Promise<string[]> {
  if (!server.getClientCapabilities()?.roots) return [];
  try {
    const { roots } = await server.listRoots(undefined, { timeout: ROOTS_LIMIT_MS });
    return roots.map(({ uri }) => fileURLToPath(uri));
  } catch (error) {
    console.error(`The client's roots are ignored: ${String(error)}`);
    return [];
  }
}
