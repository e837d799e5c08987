import assert from 'node:assert/strict';
import type { Locator } from 'playwright-core';
import { temporaryExample } from '../../scripts/lib/temporary';
import { pass, standing } from '../support/documents';
import { TestProject } from '../support/project';
import { openWorkbench, type Workbench } from './workbench';

/** For the extension, and for the language server. */
const START_LIMIT_MS = 60_000;

describe('audits and refactors', () => {
  const AUDIT = '.codestable/audits/2026-10-28-loans';
  let project: TestProject;
  let ui: Workbench;

  const button = (name: string | RegExp): Locator => ui.webview().getByRole('button', { name });
  const field = (name: string): Locator => ui.webview().getByRole('textbox', { name });
  const clearToasts = (): Promise<void> => ui.runCommand('Notifications: Clear All Notifications');

  before(async () => {
    const long = `export function tally() {\n${'  console.log(1);\n'.repeat(90)}}\n`;
    project = new TestProject({ 'src/tally.mjs': long }, temporaryExample().path).commitAll();
    ui = await openWorkbench({ folder: project.folder, viewport: { width: 1300, height: 1150 } });
    await ui.showSidebar();
    await ui.treeRow('Inbox', 'Triage').waitFor({ timeout: START_LIMIT_MS });
  });
  afterEach(function () {
    return ui.keepFailure(this);
  });
  after(() => ui.close());

  it('takes a finding through an issue to resolved', async () => {
    await ui.clickInlineAction(ui.treeRow('Inbox', 'Triage'), 'Show Audit');
    await button('Bug · P1: 1 of 1 open').click();
    await ui.webview().getByRole('heading', { name: 'Bug · P1 (1)' }).waitFor();
    assert.equal(await button('Listing books').count(), 0);
    await button('Show All').click();
    await button('A power cut').click();
    await button('Promote to Issue: finding 1').click();
    await ui.inspectPage('audit');

    await field('Slug').fill('Power Cut');
    await field('Slug').press('Enter');
    await ui.webview().getByRole('alert').getByText('lower-case').waitFor();
    await field('Slug').fill('power-cut');
    await button('Create Issue').click();
    await button(/^issue\/.*power-cut/).waitFor();
    assert.equal(await button('Promote to Issue').count(), 0);
    const issue = project.item('power-cut');
    assert.equal(issue.severity, 'P1');
    assert.match(
      project.text(issue.at.file),
      /source: finding\/2026-10-28-loans\/finding-01[^]*src\/store.mjs:11/,
    );

    await clearToasts();
    await pass(project, issue.id, { path: 'fast-track', severity: 'P1' });
    const note =
      '## Files changed\n\n- `src/store.mjs`\n\n## Verification\n\nKilled while saving; nothing is lost.\n';
    project.put({ [`${issue.path}/power-cut-fix-note.md`]: `---\nstatus: draft\n---\n\n${note}` });
    await ui.clickInlineAction(ui.treeRow('Inbox', 'Confirm the fix'), 'Advance');
    await ui.dialogButton('Fix Verified').click();
    await ui.toast('Resolve that finding?').getByRole('button', { name: 'Resolve Finding' }).click();
    await button('Bug · P1: 0 of 1 open').waitFor();
    assert.equal(standing(project.item('loans/finding-01')), 'done');
    assert.match(project.text(`${AUDIT}/index.md`), /loses every loan \| resolved \|/);
  });

  it('opens the evidence, and adds a finding from a selection', async () => {
    await clearToasts();
    await button('store.mjs:11').click();
    await ui.activeTab().filter({ hasText: 'store.mjs' }).waitFor();
    await ui.statusBarItem('Ln 11').waitFor();
    await ui.page.keyboard.press('Shift+ArrowDown');
    await ui.runCommand('Stablehand: Add Finding from Selection');
    for (const choice of ['Security', 'P0', 'High']) await ui.quickPickRow(choice).click();
    await ui.answerInput('What is wrong?', '任何人都能读取借阅记录');
    await ui.lens('Promote').waitFor();
    await button('Security · P0: 1 of 1 open').waitFor();
    assert.match(project.text(`${AUDIT}/finding-04.md`), /`src\/store.mjs:11`\n\n```mjs\nwriteFileSync/);
    await ui.runCommand('View: Close All Editors');
  });

  it('starts an audit with leads, and supersedes the one before', async () => {
    // Leads do not wait for a language server to start, so the test does.
    await ui.openFile('src/tally.mjs');
    await ui.page
      .locator('.monaco-breadcrumbs .outline-element', { hasText: 'tally' })
      .waitFor({ timeout: START_LIMIT_MS });
    await ui.runCommand('Stablehand: New Audit');
    await ui.quickPickRow('recent issues that name it').waitFor();
    await ui.quickInput().locator('.quick-input-box input').fill('整个项目');
    await ui.quickPickRow('mostly noise').waitFor();
    await ui.quickInput().locator('.quick-input-box input').fill('src');
    await ui.quickPickRow('audit this').click();
    await ui.quickPickRow('Architecture drift').waitFor();
    await ui.page.keyboard.press('Enter');
    await ui.answerInput('named after today', 'sources');
    await ui
      .dialog()
      .getByText(/Files in the scope: [1-9]/)
      .waitFor();
    await ui.dialogButton('Start Audit').click();
    await ui.toast('is copied').waitFor();
    await ui.toast('has the same scope').getByRole('button', { name: 'Supersede It' }).click();
    await ui.dialogButton('Supersede').click();
    await ui.toast('loans is superseded').waitFor();
    assert.match(await ui.readClipboard(), /Scope: src\n[^]*src\/tally.mjs:1 tally \(92 lines\)/);
    assert.equal(standing(project.item('sources')), 'open agent scan');
  });

  it('selects the entries of a scan, and writes the apply notes', async () => {
    await clearToasts();
    const { path, at } = project.item('split-store');
    await ui.openFile(at.file);
    await ui.clickLens(/^Skip$/, 2);
    await ui.answerInput('Why is it skipped?', '前台依赖它');
    await ui.lens('Skipped').waitFor();
    await ui.clickLens(/^Take$/);
    await ui.lens('Taken').waitFor();
    await ui.clickLens(/^Take$/);
    await ui.clickLens('Confirm selection');
    await ui.dialogButton('Confirm').click();
    await ui.lens('Draft the design').waitFor();
    assert.match(project.text(at.file), /own module ✓\n[^]*name in ✗ 前台依赖它\n/);

    project.put({
      [`${path}/refactor-design.md`]: '---\nstatus: draft\n---\n\n## Steps\n\n1. Move the lookups\n',
    });
    await pass(project, 'split-store');
    await ui.openFile(project.item('split-store').checklist!);
    await ui.lens('Send to agent: Apply').waitFor();
    await ui.clickLens('Mark done');
    await ui.toast('Every step').getByRole('button', { name: 'Write Apply Notes' }).click();
    await ui.dialogButton('Write Apply Notes').click();
    await ui.toast('split-store is done').waitFor();
    assert.match(
      project.text(project.item('split-store').documents.at(-1)!.path),
      /## Step 1: Move the lookups/,
    );
  });
});
