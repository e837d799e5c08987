import assert from 'node:assert/strict';
import { join } from 'node:path';
import { temporaryFolder } from '../../scripts/lib/temporary';
import { DESIGN_BODY } from '../support/documents';
import { McpAgent } from '../support/mcp-agent';
import { TestProject } from '../support/project';
import { openWorkbench, type Workbench } from './workbench';

describe('an agent over MCP', () => {
  let project: TestProject;
  let ui: Workbench;
  let agent: McpAgent | undefined;

  before(async () => {
    const folder = join(temporaryFolder('mcp').path, "书架 o'shelf");
    project = new TestProject({ '.codestable/attention.md': '# Attention\n' }, folder).commitAll();
    ui = await openWorkbench({ folder, viewport: { width: 1300, height: 1000 } });
    await ui.showSidebar();
  });
  afterEach(function () {
    return ui.keepFailure(this);
  });
  after(async () => {
    await agent?.close();
    await ui.close();
  });

  it('is connected after a warning about the path, and takes a feature to done while the person passes the gates', async () => {
    await ui.runCommand('Stablehand: Connect Agent');
    await ui.quickPickRow('Claude Code').click();
    await ui.dialog().getByText('Git tracks .mcp.json').waitFor();
    await ui.screenshot('connect-agent');
    assert.equal(project.has('.mcp.json'), false);
    await ui.dialogButton('Write the Path').click();
    await ui.activeTab().filter({ hasText: '.mcp.json' }).waitFor();

    // With nothing on the PATH, the launcher has only the editor's runtime.
    const { command, args } = JSON.parse(project.text('.mcp.json')).mcpServers.stablehand;
    assert.match(command, /globalStorage/);
    agent = await McpAgent.start({ cwd: project.folder, command: [command, ...args], env: { PATH: '' } });
    const id = 'export';
    const inboxRow = (step: string) => ui.treeRow('Inbox', 'Export books').filter({ hasText: step });

    const created = await agent.call('create', { kind: 'feature', slug: id, summary: 'Export books' });
    assert.equal(created.project, project.folder);
    const design: string = (await agent.call('draft', { id })).changes[0].file;
    assert.ok((await agent.call('show', { id, prompt: true })).prompt.includes(design));
    project.put({ [design]: project.text(design).replace(/\n# [^]*/, `\n${DESIGN_BODY}`) });
    assert.equal((await agent.call('doctor', { id })).errors, 0);
    assert.match(await agent.refusal('show', { id, prompt: true }), /not the agent's/);

    await ui.openFile(design);
    await ui.clickLens('Approve design');
    await ui.dialogButton('Approve').click();
    await inboxRow('Implement').waitFor();

    const { checklist } = (await agent.call('show', { id })).item;
    for (const { number } of checklist.steps)
      await agent.call('mark', { id, list: 'steps', number, status: 'done' });
    for (const { number } of checklist.checks)
      await agent.call('mark', { id, list: 'checks', number, status: 'passed' });
    const [waiting] = (await agent.call('status')).items;
    assert.deepEqual([waiting.waitingOn, waiting.next.action], ['person', 'accept']);

    await ui.clickInlineAction(inboxRow('Accept'), 'Advance');
    await ui.dialogButton('Accept').click();
    await ui.treeRow('Work', 'Features').filter({ hasText: 'all closed' }).waitFor();
    assert.equal((await agent.call('show', { id })).item.phase, 'done');
  });

  it('has the stablehand command in a terminal', async () => {
    await ui.runCommand('Terminal: Create New Terminal');
    const terminal = ui.page.locator('.terminal-wrapper.active');
    await terminal.locator('.xterm-rows', { hasText: /[$#%>]/ }).waitFor();
    await terminal
      .locator('textarea')
      .pressSequentially('stablehand new roadmap lending --summary Lending\n');
    await ui.treeRow('Work', 'Lending').waitFor();
    await ui.screenshot('launcher-terminal');
    // A shell that outlived the editor would write its history into a home folder that is being removed.
    await terminal.locator('textarea').pressSequentially('exit\n');
    await terminal.waitFor({ state: 'hidden' });
  });
});
