import assert from 'node:assert/strict';
import type { Locator } from 'playwright-core';
import { PRD, PushedProject } from '../support/codesop';
import { openWorkbench, type Workbench } from './workbench';

describe('the Workbench view', () => {
  let ui: Workbench;
  const row = (text: string | RegExp): Locator => ui.treeRow('Workbench', text);
  afterEach(async function () {
    await ui.keepFailure(this);
    await ui.close();
  });

  it('leads a project without a root from its leftovers through a pipeline to the documents gate', async () => {
    const project = new PushedProject({
      'PRD.md': PRD,
      'README.md': '# 书架\n',
      '.vscode/settings.json': '{ "stablehand.askGh": false }',
    });
    project.mergeOnOrigin('feat/old');
    ui = await openWorkbench({ folder: project.folder, viewport: { width: 1280, height: 1400 } });
    await ui.showSidebar();
    await ui.view('Workbench').locator('.pane-header[aria-expanded="false"]').click();
    // Only rows in view can be found.
    await ui.view('Work').locator('.pane-header .title').click();
    await row(/Blocked.*短信签名还在审核/).waitFor();
    await row(/Pull request.*unknown/).waitFor();
    await row(/Proposed pipeline.*增加逾期提醒/).waitFor();
    await ui.screenshot('workbench-proposed');

    await ui.clickInlineAction(row('Merged branches'), 'Clean Up');
    await ui.dialog().getByText('Delete feat/old').waitFor();
    await ui.dialogButton(/^Clean Up$/).click();
    await row('no branch is left behind').waitFor();
    assert.deepEqual(project.branches, ['main']);

    await ui.runCommand('Stablehand: Plan a Pipeline');
    await ui.answerInput('What do you want to do?', 'Fix the crash on saving');
    await ui.dialog().getByText('missing: superpowers:systematic-debugging').waitFor();
    await ui.screenshot('workbench-confirm');
    await ui.dialogButton('Confirm').click();
    await row('0/3 steps').waitFor();
    await ui.clickInlineAction(row('Find the cause'), 'Mark Done');
    await row('1/3 steps').waitFor();
    assert.equal(JSON.parse(project.text('.stablehand/pipeline.json')).steps[0].state, 'done');

    project.put({ 'save.js': '' });
    await ui.clickInlineAction(row('no document has'), 'Documents Gate');
    await ui.quickPickRow('needs a reason').waitFor();
    await ui.screenshot('workbench-gate');
    await ui.quickPickRow('needs a reason').click();
    await ui.quickPickRow(/^Not updated$/).click();
    await ui.answerInput('Why does PRD.md need no update?', '只是修复');
    await ui.quickPickRow('Record These Verdicts').click();
    await row('Last gate').waitFor();
    const record = Object.keys(project.tree()).find((path) => path.startsWith('docs/gates/'));
    assert.match(project.text(record!), /- PRD\.md: 未更新，原因：只是修复/);

    await ui.runCommand('Stablehand: Create Missing Documents (codesop)');
    await row('Present').waitFor();
    assert.equal(project.text('AGENTS.md'), '@CLAUDE.md\n');
    await ui.screenshot('workbench-confirmed');
  });
});
