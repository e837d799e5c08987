import assert from 'node:assert/strict';
import { existsSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '../../scripts/lib/temporary';
import { design, edit, FEATURE } from '../support/documents';
import { TestProject } from '../support/project';
import { openWorkbench, type Workbench } from './workbench';

const DESIGN = `${FEATURE}/export-design.md`;
const CHECKLIST = `${FEATURE}/export-checklist.yaml`;

/** Records how it was started, then ends with the exit code that is typed to it. */
const STAND_IN = `
const record = { args: process.argv.slice(2), folder: process.cwd(), path: process.env.PATH };
require('node:fs').writeFileSync(__filename + '.json', JSON.stringify(record));
process.stdin.once('data', (code) => process.exit(Number(String(code))));
console.log('Stand-in is listening');
`;

describe('handing work to an agent', () => {
  let project: TestProject;
  let ui: Workbench;
  let standIn: string;
  const listening = () => ui.page.locator('.xterm-rows:visible', { hasText: 'Stand-in is listening' });
  const started = async () => {
    await listening().waitFor();
    const record = JSON.parse(readFileSync(`${standIn}.json`, 'utf8')) as {
      args: string[];
      folder: string;
      path: string;
    };
    return { ...record, prompt: project.text(/\.stablehand\/\S+/.exec(record.args.join(' '))![0]) };
  };
  const end = async (code: number) => {
    await ui.page.locator('.xterm-helper-textarea').focus();
    await ui.page.keyboard.type(`${code}\n`);
    await listening().waitFor({ state: 'hidden' });
  };

  before(async () => {
    const { path } = temporaryFolder('agent');
    standIn = join(path, 'stand in.cjs');
    writeFileSync(standIn, STAND_IN);
    project = new TestProject(
      {
        [DESIGN]: design('approved'),
        [CHECKLIST]:
          'steps:\n  - action: Write the rows\n    status: pending\n  - action: Add the button\n    status: pending\nchecks:\n  - item: It opens\n    status: passed\n',
        '.vscode/settings.json': JSON.stringify({
          'stablehand.agent.target': 'clipboard',
          'stablehand.agent.command': [process.execPath, standIn, 'from the workspace'],
        }),
      },
      join(path, `我的 "书架" it's $HOME`),
    );
    ui = await openWorkbench({
      folder: project.folder,
      settings: {
        'stablehand.agent.target': 'custom',
        'stablehand.agent.command': [process.execPath, standIn, 'two words'],
        'stablehand.agent.notifyAtGates': true,
      },
    });
    await ui.showSidebar();
  });
  afterEach(function () {
    return ui.keepFailure(this);
  });
  after(() => ui.close());

  it("starts the user's command in the project, on one line that names the prompt", async () => {
    const before = project.tree();
    await ui.clickInlineAction(ui.treeRow('Inbox', 'Implement'), 'Send to Agent');
    const { args, folder, path, prompt } = await started();
    assert.equal(folder, realpathSync(project.folder));
    assert.equal(args.length, 2);
    assert.equal(args[0], 'two words');
    assert.match(args[1]!, /^Read \.stablehand\/prompts\/[\da-f-]+\.md [\w ,.]+$/);
    assert.ok(prompt.includes(DESIGN));
    assert.ok(
      path.split(':').some((each) => each.includes('globalStorage') && existsSync(join(each, 'stablehand'))),
    );
    assert.deepEqual(project.tree(), before);
    await end(0);
  });

  it('sends one step', async () => {
    await ui.openFile(CHECKLIST);
    await ui.lens('Send to agent: Implement').waitFor();
    await ui.page
      .locator('.codelens-decoration', { hasText: 'Mark done' })
      .nth(1)
      .getByText('Send to agent')
      .click();
    const { prompt } = await started();
    assert.match(prompt, /Add the button/);
    assert.doesNotMatch(prompt, /Write the rows/);
    await end(0);
  });

  it('sends from a preview, reports a failure, and remembers another choice', async () => {
    await ui.clickContextMenu(ui.treeRow('Inbox', 'Implement'), 'Preview Prompt');
    await ui.activeTab().filter({ hasText: 'Prompt for' }).waitFor();
    await ui.lens('Choose another agent').waitFor();
    await ui.clickLens('Send to agent');
    const { prompt } = await started();
    await ui.screenshot('hand-off');
    await end(3);
    await ui.toast('ended with exit code 3').getByRole('button', { name: 'Choose Agent' }).click();
    // By its words, never by Enter: the list may hold a real agent of this computer.
    const clipboard = ui.quickPickRow('Paste the prompt yourself');
    await clipboard.waitFor();
    await ui.screenshot('choose-agent');
    await clipboard.click();
    await ui.toast('is copied').waitFor();
    assert.equal(await ui.readClipboard(), prompt);

    await ui.runCommand('Stablehand: Choose Agent');
    await clipboard.filter({ hasText: 'In use' }).waitFor();
    await ui.page.keyboard.press('Escape');
  });

  it('offers Review when the files reach a gate', async () => {
    edit(project, DESIGN, 'status: approved', 'status: draft');
    await ui.toast('is ready for you').getByRole('button', { name: 'Review' }).click();
    await ui.activeTab().filter({ hasText: 'Review: export-design.md' }).waitFor();
  });
});
