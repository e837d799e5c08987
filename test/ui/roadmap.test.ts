import assert from 'node:assert/strict';
import type { Locator } from 'playwright-core';
import { DESIGN_BODY, doc, edit } from '../support/documents';
import { TestProject } from '../support/project';
import { openWorkbench, type Workbench } from './workbench';

const ITEMS = '.codestable/roadmap/sharing/sharing-items.yaml';
const TEXT = '.codestable/roadmap/sharing/sharing-roadmap.md';

describe('a roadmap in the editor', () => {
  let project: TestProject;
  let ui: Workbench;
  const button = (name: string): Locator => ui.webview().getByRole('button', { name, exact: true });
  const field = (name: string): Locator => ui.webview().getByRole('textbox', { name, exact: true });
  const card = (slug: string, state = ''): Locator =>
    ui.webview().locator(`.node${state}[data-slug="${slug}"]`);

  async function showGraph(): Promise<void> {
    await ui.runCommand('View: Close All Editors');
    await ui.runCommand('Stablehand: Show Roadmap Graph');
    await ui.quickPickRow('Share shelves').click();
  }

  async function add(slug: string, description: string, dependency?: RegExp): Promise<void> {
    await button('Add Item').click();
    await field('Description').fill(description);
    if (dependency) await ui.webview().getByRole('checkbox', { name: dependency }).check();
    await field('Slug').fill(slug);
    await field('Slug').press('Enter');
    await card(slug, '.selected').waitFor();
  }

  before(async () => {
    project = new TestProject({ '.codestable/attention.md': '# Notes\n' });
    ui = await openWorkbench({ folder: project.folder });
    await ui.showSidebar();
  });
  afterEach(function () {
    return ui.keepFailure(this);
  });
  after(() => ui.close());

  it('is created and planned on its graph, which refuses a cycle by name', async () => {
    await ui.runCommand('Stablehand: New Roadmap');
    await ui.answerInput('What is the goal?', 'Share shelves');
    await ui.answerInput('its two files', 'sharing');
    await add('export', 'Export books');
    await add(
      'import',
      '从别人导出的 CSV 文件导入书架，重复的 ISBN 合并，并保留借阅记录和阅读笔记',
      /^export/,
    );
    await card('import').locator('.node-standing', { hasText: 'blocked by export' }).waitFor();

    const [above, below] = [await card('export').boundingBox(), await card('import').boundingBox()];
    assert.ok(above!.y + above!.height < below!.y, 'A dependency stands above what waits for it.');

    await ui.page.keyboard.press('ArrowUp');
    await card('export', '.selected.look-ready').waitFor();
    await button('Edit export').click();
    await ui
      .webview()
      .getByRole('checkbox', { name: /^import/ })
      .check();
    await button('Save').click();
    await ui.webview().getByText('export → import → export').waitFor();
    assert.deepEqual(await ui.seriousFindings(), []);
    await ui.screenshot('roadmap-form');
    await button('Cancel').click();
    assert.match(project.text(TEXT), /2\. \*\*import\*\* — 从别人.*\n {3}- Depends on: `export`/);
  });

  it('takes an item to done', async () => {
    await button('Start export').click();
    await ui.activeTab().filter({ hasText: 'export-intent.md' }).waitFor();
    await card('export', '.look-started').waitFor();

    const { path, name } = project.item('feature/export');
    const links = [`feature: ${name}`, 'roadmap: sharing', 'roadmap_item: export'];
    project.put({
      [`${path}/export-design.md`]: doc('draft', DESIGN_BODY, 'summary: Export books', ...links),
    });
    const inboxRow = (step: string): Locator => ui.treeRow('Inbox', 'Export books').filter({ hasText: step });
    await ui.clickInlineAction(inboxRow('Approve'), 'Advance');
    await ui.dialogButton('Approve').click();
    await card('export', '.look-in-progress').locator('.node-standing', { hasText: '0/4 steps' }).waitFor();

    const checklist = `${path}/export-checklist.yaml`;
    edit(project, checklist, /status: pending(?=[^]*^checks:)/gm, 'status: done');
    edit(project, checklist, /status: pending/g, 'status: passed');
    await ui.clickInlineAction(inboxRow('Accept'), 'Advance');
    await ui.dialogButton('Accept').click();
    await card('export', '.look-done').waitFor();
    await card('import', '.look-ready').waitFor();
    assert.match(project.text(TEXT), RegExp(`- Status: done\n {3}- Feature: ${name}`));
  });

  it('offers its actions as lenses on the items file', async () => {
    project.put({ [ITEMS]: `${project.text(ITEMS)}  - slug: sync\n    depends_on: [import]\n` });
    await ui.runCommand('View: Close All Editors');
    await ui.openFile('sharing-items.yaml');
    await ui.lens('Open feature').waitFor();
    await ui.lens('blocked by import').waitFor();
    await ui.clickLens(/^\s*Start$/);
    await ui.activeTab().filter({ hasText: 'import-intent.md' }).waitFor();
  });

  it('draws and marks a cycle, an unknown dependency and invalid YAML', async () => {
    const faulty =
      '  - slug: a\n    depends_on: [b]\n  - slug: b\n    description: one: two\n    depends_on: [a, gone]\n';
    project.put({ [ITEMS]: project.text(ITEMS) + faulty });
    await showGraph();
    await card('a', '.faulty').waitFor();
    await card('gone', '.look-missing').waitFor();
    assert.equal(await ui.webview().locator('.fault-arrows path').count(), 3);
    assert.equal(await ui.webview().locator('.problems li').count(), 3);
    await ui.inspectPage('roadmap');
  });
});
