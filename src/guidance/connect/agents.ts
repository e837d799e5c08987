// Where each agent reads a project's MCP servers, and how it wants one written.
import type { Snapshot } from '../../workspace/snapshot';

export type CommandLine = readonly [program: string, ...args: string[]];
export type Fields = Readonly<Record<string, string | readonly string[]>>;

export interface Connectable {
  readonly label: string;
  /** The first that exists is changed; else the first is created. */
  readonly files: readonly [string, ...string[]];
  /** The keys that lead to its table of servers. */
  readonly table: (configuration: unknown) => readonly string[];
  readonly fields: (command: CommandLine) => Fields;
}

const plain = ([command, ...args]: CommandLine): Fields => ({ command, args });
const typed = (command: CommandLine): Fields => ({ type: 'stdio', ...plain(command) });
const mcpServers = (): string[] => ['mcpServers'];

export const CONNECTABLE = {
  claude: { label: 'Claude Code', files: ['.mcp.json'], table: mcpServers, fields: typed },
  codex: { label: 'Codex', files: ['.codex/config.toml'], table: () => ['mcp_servers'], fields: plain },
  gemini: { label: 'Gemini CLI', files: ['.gemini/settings.json'], table: mcpServers, fields: plain },
  cursor: { label: 'Cursor', files: ['.cursor/mcp.json'], table: mcpServers, fields: typed },
  opencode: {
    label: 'OpenCode',
    files: ['opencode.json', 'opencode.jsonc'],
    // From version 2, servers stand one level deeper.
    table: (configuration) =>
      isTable(valueAt(configuration, ['mcp', 'servers'])) ? ['mcp', 'servers'] : ['mcp'],
    fields: (command) => ({ type: 'local', command }),
  },
  copilot: {
    label: 'Copilot CLI',
    files: ['.mcp.json', '.github/mcp.json'],
    table: mcpServers,
    fields: typed,
  },
} as const satisfies Record<string, Connectable>;

export type AgentName = keyof typeof CONNECTABLE;
export const AGENT_NAMES = Object.keys(CONNECTABLE) as AgentName[];

export function configurationPath(snapshot: Snapshot, agent: AgentName): string {
  const { files }: Connectable = CONNECTABLE[agent];
  return files.find((path) => snapshot.entry(path)) ?? files[0];
}

export function isTable(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

export function valueAt(value: unknown, keys: readonly string[]): unknown {
  return keys.reduce((table, key) => (isTable(table) ? table[key] : undefined), value);
}
