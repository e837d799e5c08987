import assert from 'node:assert/strict';
import { connectAgent, serverCommand } from '../../../src/guidance/connect';
import { AGENT_NAMES, type AgentName } from '../../../src/guidance/connect/agents';
import { jsonc, toml } from '../../../src/text/libraries';
import { expectKind, lines } from '../../support/documents';
import { TestProject } from '../../support/project';

const ENTRY = '{"type":"stdio","command":"sh","args":["mcp"]}';

/** The file afterwards. Also proves that a second time changes nothing, and that Undo gives the old bytes. */
async function connected(agent: AgentName, path: string, text: string): Promise<string> {
  const project = new TestProject({ [path]: text });
  const action = connectAgent(agent, ['sh', 'mcp']);
  expectKind(await project.perform(action), 'plan');
  const after = project.text(path);
  assert.deepEqual(expectKind(action(project.snapshot()), 'plan').changes, []);
  await project.undo();
  assert.deepEqual(project.tree(), { [path]: Buffer.from(text) });
  return after;
}

describe('connecting an agent', () => {
  it("creates each agent's file, with a path of any characters", async () => {
    const launcher = String.raw`C:\用户\o'x "y" $1\stablehand.cmd`;
    for (const agent of AGENT_NAMES) {
      const project = new TestProject();
      const plan = expectKind(
        await project.perform(connectAgent(agent, serverCommand(launcher, true))),
        'plan',
      );
      const text = project.text(plan.changes[0]!.path);
      const parsed = agent === 'codex' ? toml().parse(text) : JSON.parse(text);
      const { command, args = [] } = (parsed.mcpServers ?? parsed.mcp_servers ?? parsed.mcp).stablehand;
      assert.deepEqual([command, args].flat(), ['cmd', '/d', '/c', 'call', launcher, 'mcp']);
    }
  });

  it('keeps comments, indentation, line ends and the byte-order mark', async () => {
    const file = (...rest: string[]) =>
      `\uFEFF${lines('// Ours', '{', '\t"mcpServers": {', ...rest, '\t}', '}')}`.replaceAll('\n', '\r\n');
    assert.equal(
      await connected('gemini', '.gemini/settings.json', file('\t\t"db": {"command":"x"} // 数据库, too')),
      file(
        '\t\t"db": {"command":"x"}, // 数据库, too',
        '\t\t"stablehand": {',
        '\t\t\t"command": "sh",',
        '\t\t\t"args": [',
        '\t\t\t\t"mcp"',
        '\t\t\t]',
        '\t\t}',
      ),
    );
  });

  it('only inserts, whatever the layout', async () => {
    for (const text of [
      '',
      '// Nothing',
      '{}',
      '{ /* a */ }',
      '{"a":1}',
      '{"a":1,}',
      '{\n"a": 1,\n}',
      '{"mcpServers":{ // none\n}}',
    ]) {
      const after = await connected('claude', '.mcp.json', text);
      assert.match(after, RegExp(Array.from(text, (character) => `[${character}]`).join('[^]*')));
      assert.equal(JSON.stringify(jsonc().parse(after).mcpServers.stablehand), ENTRY);
    }
  });

  it('changes only the command of an entry that is there', async () => {
    const json = (entry: string) => `{"mcpServers": {"stablehand": {"env": {"A": "1"}, ${entry}}}}`;
    assert.equal(
      await connected('gemini', '.gemini/settings.json', json('"command": "old" /* mine */')),
      json('"command": "sh", /* mine */ "args": ["mcp"]'),
    );
    const table = (...entry: string[]) =>
      lines('[mcp_servers."stablehand"] # ours', ...entry, 'enabled = false', '[other]', 'command = "x"');
    assert.equal(
      await connected(
        'codex',
        '.codex/config.toml',
        table("command = 'old' # mine", 'args = [', '  "a]", # why', ']'),
      ),
      table('command = "sh" # mine', 'args = ["mcp"]'),
    );
  });

  it('adds a table at the end of TOML', async () => {
    const text = '# 模型\nmodel = "x"\nsince = 2026-01-01\n\n[mcp_servers.db]\ncommand = "db"';
    assert.equal(
      await connected('codex', '.codex/config.toml', text),
      `${text}\n\n[mcp_servers.stablehand]\ncommand = "sh"\nargs = ["mcp"]\n`,
    );
  });

  it("follows the file and the layout of OpenCode's that the project has", async () => {
    const after = await connected('opencode', 'opencode.jsonc', '{"mcp": {"servers": {}}}');
    assert.deepEqual(JSON.parse(after).mcp, {
      servers: { stablehand: { type: 'local', command: ['sh', 'mcp'] } },
    });
  });

  it('refuses a file that it cannot parse, or cannot change safely', () => {
    const cases = [
      ['claude', '.mcp.json', '{\n"a": 1\n"b": 2}', /cannot be parsed \(CommaExpected/, 3],
      ['codex', '.codex/config.toml', 'a = 1\nb = \n', /cannot be parsed/, 2],
      ['claude', '.mcp.json', '[]', /by hand/, 1],
      ['claude', '.mcp.json', '{"mcpServers": null}', /by hand/, 1],
      ['claude', '.mcp.json', '{"mcpServers": {}, "mcpServers": {}}', /by hand/, 1],
      ['codex', '.codex/config.toml', 'mcp_servers = { db = { command = "x" } }\n', /by hand/, 1],
      ['claude', '.mcp.json/inside', '', /folder/, 1],
    ] as const;
    for (const [agent, path, text, reason, line] of cases) {
      const { message, at } = expectKind(
        connectAgent(agent, ['sh'])(new TestProject({ [path]: text }).snapshot()),
        'refusal',
      );
      assert.match(message, reason);
      assert.equal(at?.line, line);
    }
  });
});
