import assert from 'node:assert/strict';
import { TestProject } from '../support/project';
import { group, MANIFEST, SESSION, session, traces } from '../support/route';
import { openWorkbench, type Workbench } from './workbench';

describe('route in the editor', () => {
  let project: TestProject;
  let ui: Workbench;

  before(async () => {
    const convergence = { spec_complete: true, unifier_passed: false, docs_generated: null };
    project = new TestProject({
      ...group('REVIEWED', 'PLAN_READY', { convergence }),
      ...traces(),
      [SESSION]: session('investigating', { theme: 'dark' }),
      '.claude/context/archive/queue-handoff.md': '# Handoff: Queue half built\n\n**Date**: 2026-05-19\n',
      'src/db/loans.ts': 'export {};\n',
    });
    ui = await openWorkbench({ folder: project.folder, viewport: { width: 1280, height: 1500 } });
    await ui.showSidebar();
  });
  afterEach(function () {
    return ui.keepFailure(this);
  });
  after(() => ui.close());

  it('shows a spec group without a CodeStable root, and approves it from the Inbox', async () => {
    await ui.expand(ui.treeRow('Work', 'REVIEWED · PLAN_READY'));
    await ui.expand(ui.treeRow('Work', /Convergence\s*1\/2/));
    await ui.expand(ui.treeRow('Work', /^Atomic specs/));
    await ui.treeRow('Work', 'as-002 通知下一位读者').waitFor();
    await ui.treeRow('Work', 'Queue half built').waitFor();
    await ui.treeRow('Inbox', 'Hold a book').click();
    await ui.webview().getByText('Readers queue for a book.').waitFor();
    await ui.screenshot('route-tree');

    await ui.clickInlineAction(ui.treeRow('Inbox', 'Hold a book'), 'Advance');
    await ui.dialogButton('Approve').click();
    await ui.treeRow('Work', 'APPROVED · PLAN_READY').waitFor();
    assert.match(project.text(MANIFEST), /"review_state": "APPROVED"/);
  });

  it('offers the active work before starting other work, and abandons it only when told to', async () => {
    await ui.treeRow('Inbox', 'Resume with /investigate').click();
    await ui.lens('Abandon').waitFor();
    await ui.runCommand('Stablehand: Start route Work');
    await ui.answerInput('What is the objective?', 'Renew a loan');
    await ui.quickPickRow('oneoff-spec').click();
    await ui.dialog().getByText('Latest handoff: Queue half built').waitFor();
    await ui.screenshot('route-resume');
    await ui.dialogButton('Abandon…').click();
    await ui.dialog().getByText('clear the active work').waitFor();
    await ui.dialogButton('Abandon').click();

    await ui.treeRow('Inbox', 'Resume with /prd').waitFor();
    await ui.activeTab().filter({ hasText: 'requirements.md' }).waitFor();
    const { active_work, history, theme } = JSON.parse(project.text(SESSION));
    assert.deepEqual(
      [active_work.objective, history[0].event_type, theme],
      ['Renew a loan', 'work_abandoned', 'dark'],
    );
  });

  it('creates a journal entry', async () => {
    await ui.runCommand('Stablehand: New Journal Entry');
    await ui.answerInput('What is it about?', 'Stale shelf counts');
    await ui.quickPickRow('Hotfix').click();
    await ui.treeRow('Work', /Stale shelf counts\s*hotfix/).waitFor();
    await ui.activeTab().filter({ hasText: 'stale-shelf-counts.md' }).waitFor();
  });

  it('shows the impact of a folder, or why the traces are ignored', async () => {
    await ui.page.locator('.activitybar').getByRole('tab', { name: 'Explorer' }).click();
    const folder = ui.page
      .locator('.explorer-folders-view')
      .getByRole('treeitem')
      .filter({ hasText: /^src/ });
    await ui.clickContextMenu(folder, 'Show Impact');
    await ui.quickPickRow('web · depends on api').waitFor();
    await ui.screenshot('route-impact');
    await ui.page.keyboard.press('Escape');

    project.put(traces({ lastGenerated: '2020-01-01T00:00:00Z' }));
    await ui.clickContextMenu(folder, 'Show Impact');
    await ui.toast('more than a year old').waitFor();
  });
});
