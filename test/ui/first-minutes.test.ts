import assert from 'node:assert/strict';
import { doc, FEATURE } from '../support/documents';
import { TestProject } from '../support/project';
import { openWorkbench, type Workbench } from './workbench';

describe('the first minutes', () => {
  let ui: Workbench;
  afterEach(async function () {
    await ui.keepFailure(this);
    await ui.close();
  });

  it('lead from an empty window to the example', async () => {
    ui = await openWorkbench({});
    await ui.showSidebar();
    await ui.page.getByText('Open a project to see its work.').waitFor();
    await ui.screenshot('first-empty-window');
    await Promise.all([ui.page.waitForEvent('load'), ui.page.getByText('Try with an example').click()]);
    await ui.treeRow('Inbox', 'Remind borrowers').waitFor();
    await ui.screenshot('first-example');

    await ui.runCommand('Stablehand: Show Roadmap Graph');
    await ui.quickPickRow('Lending').click();
    await ui.webview().locator('.node').first().waitFor();
    await ui.runCommand('Stablehand: Show Log');
    await ui.page.locator('.panel .view-line', { hasText: /Read\s\d+\sitems/ }).waitFor();
  });

  it('in a project that is under way explain what needs repair, fold many problems, and ask before adding files', async () => {
    const project = new TestProject({
      '.codestable/features/2026-05-02-stray/results.md': 'Some results\n',
      [`${FEATURE}/export-design.md`]: doc('draft', 'No sections.\n'),
    });
    ui = await openWorkbench({ folder: project.folder });
    await ui.showSidebar();
    await ui.treeRow('Inbox', 'export').click();
    const points = ui.webview().locator('.notice .point:visible');
    const more = ui.webview().getByText(/^\d+ more$/);
    await more.waitFor();
    assert.equal(await points.count(), 4);
    await more.click();
    await points.nth(5).waitFor();

    await ui.treeRow('Inbox', 'stray').click();
    await ui.toast('This feature has no intent').waitFor();

    await ui.runCommand('View: Close All Editors');
    await ui.runCommand('Stablehand: Set Up Project');
    await ui.webview().getByText('To be created in .codestable/').waitFor();
    assert.ok(!project.has('.codestable/reference'));
    await ui.webview().getByRole('button', { name: 'Set Up', exact: true }).click();
    await ui.webview().getByText('.codestable/ is set up').waitFor();
    assert.ok(project.has('.codestable/reference/tools.md'));
  });

  it('in a project without a root offer a walkthrough, and no command that needs work', async () => {
    const { folder } = new TestProject({ 'a.txt': '' });
    // A narrower window leaves out the page beside the steps.
    ui = await openWorkbench({ folder, viewport: { width: 1700, height: 900 } });
    await ui.showSidebar();
    await ui.page.getByRole('button', { name: 'Set Up Project' }).waitFor();
    assert.deepEqual(
      (await ui.commandsLike('New')).filter((title) => title.startsWith('Stablehand: New')).sort(),
      ['Stablehand: New Feature', 'Stablehand: New Issue', 'Stablehand: New Task (Cadence)'],
    );

    await ui.runCommand('Welcome: Open Walkthrough');
    await ui.quickInput().locator('input[type=text]').fill('Stablehand');
    await ui.quickPickRow('Get Started with Stablehand').click();
    await ui.page.getByRole('button', { name: 'Try with an Example Project', exact: true }).waitFor();
    await ui.page.frameLocator('iframe.webview.ready').frameLocator('#active-frame').locator('h1').waitFor();
    await ui.screenshot('first-walkthrough');
  });
});
