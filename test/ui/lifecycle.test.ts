import assert from 'node:assert/strict';
import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryExample } from '../../scripts/lib/temporary';
import { TestProject } from '../support/project';
import { openWorkbench, type Workbench } from './workbench';

const DESIGN = `
## 1. Decisions and constraints

### Non-goals

- No other format is offered.

### 2.4 Steps

1. Write the rows
   Exit signal: A file appears
2. Add the command
   Exit signal: The help lists it
`;

const ANALYSIS = `---
doc_type: issue-analysis
status: draft
---

## 3. Root cause

The total is rounded twice, in src/loans.mjs:12.

### Plan A: Round once

Recommended, since it is the smallest change.

### Plan B: Count in cents

It touches every caller.
`;

const FIX_NOTE = '---\nstatus: draft\n---\n\n## Files changed\n\n- `src/loans.mjs`\n';

describe('taking work to done', () => {
  let project: TestProject;
  let ui: Workbench;

  before(async () => {
    project = new TestProject({}, temporaryExample().path).commitAll();
    ui = await openWorkbench({
      folder: project.folder,
      viewport: { width: 1300, height: 1400 },
    });
    await ui.showSidebar();
  });
  afterEach(function () {
    return ui.keepFailure(this);
  });
  after(() => ui.close());

  it('takes a new feature through approval, its steps and acceptance', async () => {
    await ui.runCommand('Stablehand: New Feature');
    await ui.answerInput('What should it do?', 'Export as CSV');
    await ui.answerInput('Its folder is named', 'export-csv');
    await ui.quickPickRow('The full template').click();
    await ui.activeTab().filter({ hasText: 'export-csv-design.md' }).waitFor();
    await ui.treeRow('Inbox', 'Export as CSV').filter({ hasText: 'Draft the design' }).waitFor();

    const design = project.item('export-csv').at.file;
    project.put({ [design]: project.text(design).replace(/\n## [^]*/, DESIGN) });
    await ui.treeRow('Inbox', 'Export as CSV').filter({ hasText: 'Approve design' }).waitFor();
    await ui.clickLens('Approve design');
    await ui.dialog().getByText('create from the design (steps: 2, checks: 1)').waitFor();
    await ui.screenshot('gate');
    await ui.dialogButton('Approve').click();

    await ui.treeRow('Work', 'Export as CSV').filter({ hasText: '0/2 steps' }).waitFor();
    await ui.treeRow('Work', 'Write the rows').getByRole('checkbox').click();
    await ui.treeRow('Work', 'Export as CSV').filter({ hasText: '1/2 steps' }).waitFor();
    await ui.clickLens('Open checklist');
    await ui.clickLens('Mark done');
    await ui.lens('2/2 steps').waitFor();

    await ui.runCommand('Stablehand: Advance');
    await ui.toast('check 1 is pending').waitFor();
    assert.match(await ui.readClipboard(), /Stage: verify/);
    await ui.clickLens(/^Pass$/);
    await ui.lens('1/1 checks').waitFor();

    await ui.clickInlineAction(ui.treeRow('Inbox', 'Export as CSV').filter({ hasText: 'Accept' }), 'Advance');
    await ui.dialogButton('Accept').click();
    await ui.toast('export-csv is done').waitFor();
    assert.equal(project.item('export-csv').phase, 'done');
  });

  it('takes a new issue through its report, a plan and the fix, and commits it', async () => {
    const page = ui.webview();
    const button = (name: string) => page.getByRole('button', { name, exact: true });
    const field = (name: string) => page.getByRole('textbox', { name, exact: true });
    const inboxRow = (step: string) => ui.treeRow('Inbox', 'Fines are off').filter({ hasText: step });

    await ui.runCommand('Stablehand: New Issue');
    await field('Title').fill('Fines are off');
    await field('Symptom').fill('A fine of 1.05 shows as 1.00.');
    await button('Overview').click();
    await field('Slug').fill('fines');
    await button('Confirm Report').click();

    await ui.clickInlineAction(inboxRow('Analyze'), 'Send to Agent');
    await ui.toast(/is copied.*fines/).waitFor();
    const analysis = /Write to:\n- (.*)/.exec(await ui.readClipboard())![1]!;
    project.put({ [analysis]: ANALYSIS });

    await ui.clickInlineAction(inboxRow('Choose a plan'), 'Review');
    await page
      .locator('.plan', { hasText: 'Round once' })
      .locator('.chip', { hasText: 'Recommended' })
      .waitFor();
    assert.deepEqual(await ui.seriousFindings(), []);
    await button('Choose Plan B: Count in cents').click();
    await page.getByRole('radio', { name: 'P1' }).check();
    await page.locator('dialog', { hasText: 'set severity to P1' }).waitFor();
    await ui.screenshot('choose-plan');
    await button('Confirm').click();
    await ui.treeRow('Work', 'Fines are off').filter({ hasText: 'P1 · fix' }).waitFor();
    assert.match(project.text(analysis), /chosen_plan: "Plan B: Count in cents"/);

    const note = analysis.replace('analysis', 'fix-note');
    project.put({ [note]: FIX_NOTE, 'src/loans.mjs': '// In cents.\n', 'unrelated.txt': 'Staged.\n' });
    project.git('add', 'unrelated.txt');
    await ui.runCommand('View: Close All Editors');
    await ui.clickInlineAction(inboxRow('Confirm the fix'), 'Review');
    await field('Verification').fill('It shows 1.05.');
    await button('Fix Verified').click();
    await ui.toast('fines is done').getByRole('button', { name: 'Commit' }).click();
    await field('Commit message').fill('fix: count fines in cents');
    await button('Commit').click();
    await page.getByText('Committed as').waitFor();

    assert.equal(project.item('fines').phase, 'done');
    const committed = project.git('show', '--name-only', '--format=').trim().split('\n');
    assert.deepEqual(committed, [analysis, note, analysis.replace('analysis', 'report'), 'src/loans.mjs']);
    assert.equal(project.git('diff', '--cached', '--name-only'), 'unrelated.txt\n');
    await ui.runCommand('View: Close All Editors');
  });

  it("passes an issue's gates by lens and palette alone", async () => {
    await ui.openFile('blank-cover-report.md');
    await ui.clickLens('Confirm report');
    await ui.quickPickRow('Fast track').click();
    await ui.dialogButton('Confirm').click();
    await ui.clickLens('Write it from a template');
    await ui.activeTab().filter({ hasText: 'blank-cover-fix-note.md' }).waitFor();
    project.put({ [project.item('blank-cover').next!.at.file]: FIX_NOTE });

    await ui.lens('Confirm the fix').waitFor();
    await ui.runCommand('Stablehand: Advance');
    await ui.dialogButton('Fix Verified').click();
    await ui.toast('blank-cover is done').waitFor();
    assert.equal(project.item('blank-cover').phase, 'done');
  });

  it('undoes an approval in all four of its files', async () => {
    const before = project.tree();
    await ui.clickInlineAction(ui.treeRow('Inbox', 'Remind borrowers'), 'Advance');
    await ui.dialogButton('Approve').click();
    await ui.treeRow('Inbox', 'Remind borrowers').filter({ hasText: 'Implement' }).waitFor();
    const changed = Object.keys(project.tree()).filter(
      (path) => project.text(path) !== before[path]?.toString(),
    );
    assert.equal(changed.length, 4);

    await ui.runCommand('Stablehand: Undo Last Action');
    await ui.treeRow('Inbox', 'Remind borrowers').filter({ hasText: 'Approve design' }).waitFor();
    assert.deepEqual(project.tree(), before);
  });

  it('shows an outside edit, keeping the selection and what is unfolded', async () => {
    const row = ui.treeRow('Work', 'Renew a loan');
    await ui.expand(row);
    const step = ui.treeRow('Work', 'Move the due day');
    await step.getByText('Move the due day').click();
    const checklist = project.item('feature/renew-loan').checklist!;
    writeFileSync(join(project.folder, checklist), project.text(checklist).replace('pending', 'done'));

    await row.filter({ hasText: '4/5 steps' }).waitFor();
    assert.equal(await step.getAttribute('aria-selected'), 'true');
  });

  it('refuses a gate whose document changed while the question was on screen', async () => {
    const design = project.item('feature/due-reminders').at.file;
    await ui.clickInlineAction(ui.treeRow('Inbox', 'Remind borrowers'), 'Advance');
    await ui.dialogButton('Approve').waitFor();
    appendFileSync(join(project.folder, design), '\nIt also sends their address to a partner.\n');
    await ui.dialogButton('Approve').click();
    await ui.toast('changed after this was shown').waitFor();
    assert.equal(project.item('feature/due-reminders').status, 'draft');
  });

  it('drops work with a reason, and jumps to it among the closed', async () => {
    await ui.clickContextMenu(ui.treeRow('Work', 'Keep reading lists'), 'Drop');
    await ui.answerInput('Why is it dropped?', 'Nobody asked: not #1');
    await ui.toast('Dropped feature/').waitFor();
    assert.match(
      project.text(project.item('feature/reading-lists').at.file),
      /dropped_reason: "Nobody asked: not #1"/,
    );

    await ui.runCommand('Stablehand: Go to Item');
    await ui.answerInput('Go to a feature', 'reading-lists');
    await ui.activeTab().filter({ hasText: 'reading-lists-intent.md' }).waitFor();
    await ui.treeRow('Work', 'Keep reading lists').filter({ hasText: 'dropped' }).waitFor();
  });
});
