import assert from 'node:assert/strict';
import { McpAgent } from '../../support/mcp-agent';
import { TestProject } from '../../support/project';
import { json, run, succeed } from './run';

const ROOT = { '.codestable/attention.md': '# Attention\n' };

describe('stablehand connect', () => {
  it('writes a command that starts the server, once, and can be undone', async () => {
    const project = new TestProject(ROOT);
    succeed(project, 'connect', 'claude');
    const { command, args } = JSON.parse(project.text('.mcp.json')).mcpServers.stablehand;
    const agent = await McpAgent.start({ cwd: project.folder, command: [command, ...args] });
    await agent.call('status').finally(() => agent.close());
    assert.deepEqual(json(project, 'connect', 'claude').changes, []);
    succeed(project, 'undo');
    assert.equal(project.has('.mcp.json'), false);
  });

  it('warns before a path goes into a file that git tracks or would track', () => {
    const project = new TestProject({ ...ROOT, '.mcp.json': '{}\n' }).commitAll();
    project.put({ '.gitignore': '.mcp.json\n.codex/\n' });
    const before = project.tree();
    for (const agent of ['claude', 'gemini']) {
      const { status, stderr } = run(project, ['connect', agent]);
      assert.equal(status, 1);
      assert.match(stderr, /path of this computer[^]*--portable/);
    }
    assert.deepEqual(project.tree(), before);

    for (const args of [['codex'], ['gemini', '--portable']]) {
      const { status, stderr } = run(project, ['connect', ...args]);
      assert.deepEqual([status, stderr], [0, '']);
    }
    assert.doesNotMatch(project.text('.gemini/settings.json'), /cli\.js/);
    succeed(project, 'connect', 'claude', '--yes');
    assert.match(project.text('.mcp.json'), /cli\.js/);
  });
});
