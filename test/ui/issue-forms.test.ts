import assert from 'node:assert/strict';
import type { Locator } from 'playwright-core';
import { temporaryExample } from '../../scripts/lib/temporary';
import { edit, standing } from '../support/documents';
import { TestProject } from '../support/project';
import { openWorkbench, type Workbench } from './workbench';

describe('the issue forms', () => {
  let project: TestProject;
  let ui: Workbench;

  const field = (name: string): Locator => ui.webview().getByRole('textbox', { name, exact: true });
  const button = (name: string): Locator => ui.webview().getByRole('button', { name, exact: true });
  const text = (words: string): Locator => ui.webview().getByText(words);
  const inspect = async (name: string): Promise<void> => {
    await ui.runCommand('Notifications: Clear All Notifications');
    await ui.inspectPage(name);
  };

  before(async () => {
    project = new TestProject({}, temporaryExample().path).commitAll();
    ui = await openWorkbench({ folder: project.folder, viewport: { width: 1200, height: 1150 } });
    await ui.showSidebar();
    await ui.treeRow('Inbox', 'Confirm report').waitFor();
  });
  afterEach(function () {
    return ui.keepFailure(this);
  });
  after(() => ui.close());

  it('asks the five questions from a selection, and confirms the report', async () => {
    await ui.openFile('src/loans.mjs');
    await ui.page.locator('.editor-instance .view-line').first().click();
    for (const key of ['Control+Home', 'Shift+ArrowDown', 'Shift+ArrowDown'])
      await ui.page.keyboard.press(key);
    await ui.runCommand('Stablehand: New Issue');

    await field('Title').fill('罚金多算了一天');
    await field('Symptom').fill('按时还书也收到罚金通知。可能是时区导致的。');
    await button('Move to Notes').waitFor();
    await ui.inspectPage('report-question');
    await button('Move to Notes').click();
    await button('Take the Fast Track').click();
    await button('Next').click();
    await ui.webview().getByRole('radio', { name: 'Cannot reproduce' }).check();
    await button('Next').click();
    await field('Expected').fill('没有罚金');
    await field('Actual').fill('---\n罚金 0.5 元');
    await field('Actual').press('Control+Enter');
    assert.equal(await field('Environment').inputValue(), '- `src/loans.mjs:1-2`');
    await button('Next').click();
    await ui.webview().getByRole('radio', { name: 'P1' }).check();
    await field('Reason').fill('每位读者都会多付');
    await ui.screenshot('report-severity');
    await button('Next').click();

    await button('Confirm Report').click();
    await ui.webview().getByRole('alert').getByText('Give it a slug').waitFor();
    await field('Slug').fill('fines');
    await button('Confirm Report').click();
    await ui.toast('fines is now in the phase').waitFor();
    const item = project.item('fines');
    assert.deepEqual([standing(item), item.severity], ['fix agent fix', 'P1']);
    assert.match(
      project.text(item.at.file),
      /approved_revision[^]*通知。\n[^]*## Notes\n\n可能是时区导致的。\n$/,
    );
  });

  it('completes the draft of the agent, and closes the issue', async () => {
    const note = `${project.item('duplicate-isbn').path}/duplicate-isbn-fix-note.md`;
    const draft =
      '## Plan used\n\nAs chosen, in `src/catalogue.mjs:4`.\n\n## Files changed\n\n- `src/catalogue.mjs`: compare digits\n';
    edit(project, 'src/catalogue.mjs', /$/, '// Digits only.\n');
    edit(project, 'src/loans.mjs', /$/, '// Digits only.\n');
    project.put({ [note]: `---\nstatus: draft\n---\n\n${draft}` });
    await ui.clickContextMenu(ui.treeRow('Inbox', 'Confirm the fix'), 'Review');

    await text('The plan that you chose').waitFor();
    await field('Verification').fill('Both spellings now give one book.');
    await inspect('fix-verify');
    await button('Add src/loans.mjs').click();
    await button('Fix Verified').click();
    await ui.toast('isbn is done').getByRole('button', { name: 'Commit' }).waitFor();
    assert.ok(
      project.text(note).includes(`${draft}- \`src/loans.mjs\`\n\n## Verification\n\nBoth spellings`),
    );
  });

  it('writes the note of an issue that has none', async () => {
    await ui.runCommand('Stablehand: Record a Small Fix');
    await text('waits for its fix').click();
    await button('罚金多算了一天').click();
    await ui.activeTab().filter({ hasText: 'Fix: fines' }).waitFor();
    await text('create, with status fixed').waitFor();
    await field('Verification').fill('按时还书不再有罚金');
    await button('Fix Verified').click();
    await ui.toast('fines is done').getByRole('button', { name: 'Commit' }).waitFor();
    assert.match(
      project.text(`${project.item('fines').path}/fines-fix-note.md`),
      /Problem\n\n按时还书也[^]*不再有罚金/,
    );
  });

  it('records a small fix with the files that git shows', async () => {
    await ui.runCommand('Stablehand: Record a Small Fix');
    await field('Title').fill('Late fees round twice');
    await field('Fix').fill('Round once, at the end.');
    await text('-late-fees-round-twice').waitFor();
    await inspect('fix-small');
    await button('Record Fix').click();
    await ui.toast('round-twice is done').getByRole('button', { name: 'Commit' }).waitFor();
    assert.match(
      project.text(project.item('late-fees-round-twice').at.file),
      /changed\n\n- `src\/catalogue.mjs`\n- `src\/loans.mjs`\n\n/,
    );
  });

  it('keeps an edit of a report through a reload and an outside change', async () => {
    const file = project.item('blank-cover').at.file;
    await ui.clickContextMenu(ui.treeRow('Inbox', 'Confirm report'), 'Edit Issue Report');
    await button('Edit Symptom').waitFor();
    await inspect('report-overview');
    await button('Edit Symptom').click();
    await field('Symptom').fill('Mine.');
    await text('Unsaved changes').waitFor();
    await ui.reloadWindow();
    await text('Unsaved changes').waitFor();

    edit(project, file, /(?<=Symptom\n\n)[^]*?(?=\n\n## )/, 'Theirs.');
    const theirs = project.text(file);
    await button('Keep Mine').waitFor();
    await button('Save Draft').click();
    await text('Choose which text to keep').waitFor();
    await ui.screenshot('report-conflict');
    assert.equal(project.text(file), theirs);
    await button('Keep Mine').click();
    await button('Save Draft').click();
    await ui.webview().getByText('Saved', { exact: true }).waitFor();
    assert.equal(project.text(file), theirs.replace('Theirs.', 'Mine.'));
  });
});
