import { McpAgent, type AgentOptions } from '../../support/mcp-agent';

/** Starts agents that are closed after each test of the calling suite. */
export function agentsPerTest(): (options: AgentOptions) => Promise<McpAgent> {
  const started: McpAgent[] = [];
  afterEach(() => Promise.all(started.splice(0).map((agent) => agent.close())));
  return async (options) => {
    const agent = await McpAgent.start(options);
    started.push(agent);
    return agent;
  };
}
