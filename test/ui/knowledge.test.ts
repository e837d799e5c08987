import assert from 'node:assert/strict';
import type { Locator } from 'playwright-core';
import { temporaryExample } from '../../scripts/lib/temporary';
import { doc, edit } from '../support/documents';
import { TestProject } from '../support/project';
import { openWorkbench, type Workbench } from './workbench';

const STORE = '.codestable/architecture/module-store.md';

describe('the Knowledge view', () => {
  let project: TestProject;
  let ui: Workbench;

  const field = (name: string): Locator => ui.webview().getByRole('textbox', { name, exact: true });
  const button = (name: string): Locator => ui.webview().getByRole('button', { name, exact: true });
  const row = (text: string): Locator => ui.treeRow('Knowledge', text);
  const clearToasts = (): Promise<void> => ui.runCommand('Notifications: Clear All Notifications');

  before(async () => {
    const fields = ['last_reviewed: 2020-01-01', 'implements: [lend-books]'];
    const store = doc('current', '# The store\n\nIt is read at `src/store.mjs:5`.\n', ...fields);
    project = new TestProject({ [STORE]: store }, temporaryExample().path).commitAll();
    edit(project, 'src/store.mjs', /$/, '// The end.\n');
    project.git('commit', '--quiet', '--all', '--message=Mark the end');
    ui = await openWorkbench({ folder: project.folder, viewport: { width: 1200, height: 1300 } });
    await ui.showSidebar();
    await row('Lend books').waitFor();
    await ui.view('Work').locator('.pane-header .title').click();
  });
  afterEach(function () {
    return ui.keepFailure(this);
  });
  after(() => ui.close());

  it('captures a note from a selection, and offers to tell the agents', async () => {
    await ui.openFile('src/store.mjs');
    await ui.page.locator('.editor-instance .view-line').first().click();
    for (const key of ['Control+Home', 'Shift+ArrowDown', 'Shift+ArrowDown'])
      await ui.page.keyboard.press(key);
    await ui.runCommand('Stablehand: Capture');

    await field('Title').fill('How to write the JSON file safely');
    await button('Supersede: Keep everything in one JSON file').waitFor();
    await field('How').fill('先写临时文件，再改名。');
    await ui.inspectPage('capture');
    await field('Slug').fill('safe-write');
    await button('Save Note').click();

    await row('How to write the JSON file safely').waitFor();
    const text = project.text(project.item('trick-safe-write').path);
    assert.match(
      text,
      /## How\n\n先写临时文件，再改名。\n[^]*## Example\n\n`src\/store.mjs:1-2`\n\n```javascript\nimport /,
    );
    assert.doesNotMatch(text, /Known pitfalls/);
    await ui.toast('notes folder').getByRole('button', { name: 'Add the Line' }).click();
    await ui.toast('notes folder').waitFor({ state: 'hidden' });
  });

  it('supersedes that note from its row, which is then dimmed', async () => {
    await clearToasts();
    await ui.clickContextMenu(row('How to write the JSON file safely'), 'Supersede Note');
    await field('Title').fill('Flush before the rename');
    await field('How').fill('Call fsync first.');
    await button('Save and Supersede').click();

    await row('superseded').waitFor();
    const [old, fresh] = [project.item('trick-safe-write'), project.item('trick-flush-before-rename')];
    assert.equal(old.phase, 'superseded');
    assert.ok(project.text(old.path).includes(`superseded-by: ${fresh.name}.md`));
    assert.match(project.text('AGENTS.md'), /`\.codestable\/compound\/`/);
    await row('superseded').locator('.monaco-icon-label[class*="monaco-decoration-itemColor"]').waitFor();
  });

  it('marks a stale document with its commits, and shows what implements a requirement', async () => {
    await ui.expand(row('The store').filter({ hasText: 'stale, 1 commit' }));
    await row('Mark the end (store.mjs)').waitFor();
    await clearToasts();
    await row('Lend books').click();
    await ui.webview().getByRole('region', { name: 'Related documents' }).getByText('The store').waitFor();
    await ui.inspectPage('requirement');

    await button('Mark reviewed…').click();
    await field('A line for the change log (optional)').fill('Loans can be renewed.');
    const dialog = ui.webview().getByRole('dialog');
    await dialog.getByText('add a line to the change log').waitFor();
    await dialog.getByRole('button', { name: 'Mark Reviewed' }).click();
    await ui.toast('lend-books').waitFor();
    assert.match(
      project.text('.codestable/requirements/lend-books.md'),
      /accepted\.\n- [\d-]{10}: Loans can be renewed\.\n$/,
    );
  });

  it('runs an architecture check, which changes nothing', async () => {
    edit(project, STORE, /$/, '\nSee [the cache](module-cache.md).\n');
    const before = project.tree();
    await clearToasts();
    await ui.runCommand('Stablehand: Check Architecture');
    await ui.quickPickRow('against each other').click();
    await ui.webview().getByRole('alert').getByText('Fail', { exact: true }).waitFor();
    await ui.webview().getByText('The link leads to module-cache.md').waitFor();
    await ui.inspectPage('architecture-check');

    await button('Send the Rest to Agent').click();
    await ui.toast('is copied').waitFor();
    assert.match(await ui.readClipboard(), /Judge:\n- Whether two documents[^]*module-cache\.md/);
    assert.deepEqual(project.tree(), before);
  });
});
