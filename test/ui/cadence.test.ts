import assert from 'node:assert/strict';
import { TestProject } from '../support/project';
import { PROVISIONAL, reviewed, SESSION, UNDER_WAY } from '../support/sessions';
import { openWorkbench, type Workbench } from './workbench';

const SNOOZE = '.claude/sessions/2026-05-02-snooze/session.md';

describe('Cadence in a project without a root', () => {
  let project: TestProject;
  let ui: Workbench;
  const task = (title: string, facts: string) => ui.treeRow('Work', title).filter({ hasText: facts });

  before(async () => {
    project = new TestProject({
      [SESSION]: UNDER_WAY.replace('Bugfix Session', 'Late alarm'),
      [SNOOZE]: PROVISIONAL.replace('Late alarm', 'Snooze'),
      '.claude/sessions/2026-05-01-mute/session.md': reviewed({
        Verdict: 'ship',
        'Code Review': 'NEEDS_WORK',
      }),
    });
    ui = await openWorkbench({ folder: project.folder, viewport: { width: 1400, height: 1100 } });
    await ui.showSidebar();
  });
  afterEach(function () {
    return ui.keepFailure(this);
  });
  after(() => ui.close());

  it('lists a task with its type, stage and owner, and ticks its boxes in the tree', async () => {
    await ui.expand(task('Late alarm', 'bugfix · Implementation · implement agent'));
    await ui.treeRow('Work', 'Step 2: Convert').getByRole('checkbox').click();
    await task('Implementation', '3/4').waitFor();
    assert.match(project.text(SESSION), /\[x\] Step 2/);
  });

  it('has lenses that send the open stage and reject the plan', async () => {
    await ui.treeRow('Work', 'session.md').click();
    await ui.lens('Send Implementation to the implement agent').first().waitFor();
    await ui.lens('6/9 steps').waitFor();
    await ui.screenshot('cadence-lenses');
    await ui.clickLens('Reject Plan');
    await ui.answerInput('What is wrong with the plan?', '不要迁移旧数据');
    await ui.dialogButton('Reject Plan').click();
    await task('Late alarm', 'Clarification · clarify agent').waitFor();
    assert.match(project.text(SESSION), /User feedback: 不要迁移旧数据/);
  });

  it("confirms a provisional file's type", async () => {
    await ui.runCommand('Stablehand: Resume Task (Cadence)');
    await ui.quickPickRow('Snooze').click();
    await ui.toast('It is clarified').waitFor();
    await ui.clickLens('Confirm the type');
    await ui.quickPickRow('feature-dev').click();
    await ui.dialogButton('Confirm').click();
    await task('Snooze', 'feature-dev · Plan · plan agent').waitFor();
    assert.match(project.text(SNOOZE), /闹钟在夏令时后晚响一小时/);
  });

  it('creates a task of the suggested type, and shows all on the board', async () => {
    await ui.runCommand('Stablehand: New Task (Cadence)');
    await ui.answerInput('What is to be done?', 'Why does it drain the battery?');
    await ui.quickPickRow('analysis (suggested)').click();
    await ui.answerInput('Its folder is named', 'battery');
    await ui.lens('0/7 steps').waitFor();
    await ui.clickLens(/^Tick$/);
    await ui.lens('1/7 steps').waitFor();

    await ui.runCommand('Stablehand: Show Board');
    const lane = (column: string) => ui.webview().locator(`[data-column="${column}"]`);
    await lane('start').getByText('Why does it drain').waitFor();
    await lane('plan').getByText('Snooze').waitFor();
    await lane('closed').locator('.marked', { hasText: 'means "block"' }).waitFor();
    await ui.screenshot('cadence-board');
  });
});
