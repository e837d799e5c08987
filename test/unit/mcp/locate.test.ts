import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { cliFile } from '../../../scripts/lib/paths';
import { temporaryFolder } from '../../../scripts/lib/temporary';
import { TestProject, under } from '../../support/project';
import { run } from '../cli/run';
import { agentsPerTest } from './support';

const ROOT = { '.codestable/attention.md': '# Attention\n', 'src/a.ts': '' };
const NEW = { kind: 'feature', slug: 'export', summary: 'Export' };

describe('the project of an MCP call', () => {
  const start = agentsPerTest();

  it("is the one given with -C, else the client's, else CLAUDE_PROJECT_DIR, else found upward", async () => {
    const [given, client, announced, current] = [0, 1, 2, 3].map(() => new TestProject(ROOT).folder) as [
      string,
      string,
      string,
      string,
    ];
    const cwd = join(current, 'src');
    const env = { CLAUDE_PROJECT_DIR: announced };
    const roots = [client];
    const agents = await Promise.all([
      start({ cwd, env, roots, command: [process.execPath, cliFile, 'mcp', '-C', given] }),
      start({ cwd, env, roots }),
      start({ cwd }),
    ]);
    const projects = () => Promise.all(agents.map(async (agent) => (await agent.call('status')).project));
    assert.deepEqual(await projects(), [given, client, current]);
    roots.pop();
    assert.deepEqual(await projects(), [given, announced, current]);
  });

  it('is the worktree that the server runs in or the call names, never the main checkout', async () => {
    const main = new TestProject(ROOT).commitAll();
    const [outside, nested] = [
      join(temporaryFolder('worktree').path, '分支 a'),
      join(main.folder, '.worktrees/b'),
    ];
    for (const path of [outside, nested]) main.git('worktree', 'add', '--quiet', '--detach', path);
    const env = { CLAUDE_PROJECT_DIR: main.folder };
    const [inside, atMain] = await Promise.all([
      start({ cwd: nested, env }),
      start({ cwd: main.folder, env }),
    ]);

    assert.equal((await inside.call('create', NEW)).project, nested);
    assert.match(await inside.refusal('create', { ...NEW, folder: main.folder }), /outside/);
    assert.equal((await atMain.call('create', { ...NEW, folder: join(outside, 'src') })).project, outside);
    for (const path of [outside, nested]) assert.ok(new TestProject({}, path).has('.codestable/features'));
    assert.equal(main.has('.codestable/features'), false);
  });

  it('cannot be another project, by a path or by a link', async () => {
    const [own, other] = [new TestProject(ROOT), new TestProject(ROOT)];
    symlinkSync(other.folder, join(own.folder, 'link'), 'junction');
    const agent = await start({ cwd: own.folder });
    for (const folder of [other.folder, '..', 'link'])
      assert.match(await agent.refusal('create', { ...NEW, folder }), /outside/);
    assert.match(await agent.refusal('status', { folder: 'missing' }), /not a folder/);
    assert.match(await agent.refusal('status', { folder: 3 }), /path of a folder/);
    assert.equal(other.has('.codestable/features'), false);
  });

  it('is not guessed for a write where there are several', async () => {
    const { folder } = new TestProject({ ...under('api', ROOT), ...under('web', ROOT) });
    const agent = await start({ cwd: folder });
    assert.deepEqual((await agent.call('status')).otherProjects, [join(folder, 'web')]);
    assert.match(await agent.refusal('create', NEW), /Several projects/);
    assert.equal((await agent.call('create', { ...NEW, folder: 'web' })).project, join(folder, 'web'));
  });

  it('must exist for the server to start, which ends with its input', () => {
    const project = new TestProject(ROOT);
    assert.equal(run(project, ['-C', 'missing', 'mcp']).status, 2);
    const { status, stdout } = run(project, ['mcp']);
    assert.deepEqual([status, stdout], [0, '']);
  });
});
