import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { design, doc, edit, FEATURE, ISSUE, report, ROADMAP, roadmapItems } from '../support/documents';
import { TestProject } from '../support/project';
import { openWorkbench, type Workbench } from './workbench';

const DESIGN = `${FEATURE}/export-design.md`;
const EPIC = '.codestable/epics/sync.md';
const WORK = '.codestable/work/epic-sync.md';

describe('the board and newer workspaces', () => {
  let project: TestProject;
  let ui: Workbench;
  const inPage = (selector: string, hasText?: string) => ui.webview().locator(selector, { hasText });
  const lane = (column: string) => inPage(`[data-column="${column}"]`);
  const card = (column: string, name: string) => lane(column).locator(`[data-key$="${name}"]`);
  const button = (name: string | RegExp) => ui.webview().getByRole('button', { name });

  before(async () => {
    project = new TestProject({
      [DESIGN]: design('draft'),
      [`${ISSUE}/crash-report.md`]: report('draft'),
      '.codestable/features/2026-05-03-broken/broken-design.md': '<<<<<<< a\none\n=======\ntwo\n>>>>>>> b\n',
      'codestable/features/2026-04-01-old/old-intent.md': doc(
        'draft',
        '一些想法。\n',
        'summary: 导出借阅记录 <b>',
      ),
      [`${ROADMAP}/sharing-items.yaml`]: roadmapItems(['links', 'planned', 'depends_on: [gone]']),
      '.codestable/audits/2026-05-04-auth/finding-01.md': doc('open', '# Weak token\n', 'severity: P1'),
      [EPIC]: doc('proposed', '# Sync shelves\n\n## Goal\n\nTwo shelves agree.\n', 'created: 2026-06-01'),
    });
    ui = await openWorkbench({ folder: project.folder, viewport: { width: 1500, height: 850 } });
    await ui.showSidebar();
  });
  afterEach(function () {
    return ui.keepFailure(this);
  });
  after(() => ui.close());

  it('draws every root, and marks what is broken', async () => {
    await ui.treeRow('Work', 'Features').or(ui.treeRow('Work', 'codestable')).first().hover();
    await ui.view('Work').getByRole('button', { name: 'Show Board' }).click();
    await card('start', 'old').getByText('导出借阅记录 <b>').waitFor();
    await card('unknown', 'broken').locator('.marked').waitFor();
    await inPage('.tile.roadmap', 'depends on "gone"').waitFor();
    await inPage('.tile.findings', '1 P1').waitFor();
    await ui.inspectPage('board');
  });

  it('filters by text and by kind', async () => {
    await ui.webview().getByRole('textbox', { name: 'Filter by text' }).fill('借阅');
    await inPage('.filters', '1 of 4').waitFor();
    await button('Clear Filters').click();
    await ui.webview().getByRole('combobox', { name: 'Kind' }).click();
    await ui.webview().getByRole('option', { name: 'Issue' }).click();
    await lane('accept').waitFor({ state: 'detached' });
    assert.equal(await inPage('.work-card').count(), 1);
    await button('Clear Filters').click();
  });

  it('refuses a drag past a phase, and asks the gate for a drag to the next', async () => {
    await card('plan', 'export').dragTo(lane('accept'));
    await inPage('.toast', 'one phase at a time').waitFor();
    await card('plan', 'export').dragTo(lane('build'));
    await ui.dialogButton('Approve').waitFor();
    assert.match(project.text(DESIGN), /status: draft/);
    await ui.dialogButton('Approve').click();
    await card('build', 'export').getByText('Agent:').waitFor();
    assert.match(project.text(DESIGN), /status: approved/);
  });

  it('advances by keyboard, follows the files, and opens a gate', async () => {
    await card('start', 'crash').locator('.card-title').focus();
    await ui.page.keyboard.press('ArrowRight');
    await card('build', 'export').locator('.card-title:focus').waitFor();
    await ui.page.keyboard.press('Shift+ArrowRight');
    await ui.toast('Paste it to your agent').waitFor();
    assert.match(await ui.readClipboard(), /Stage: implement/);

    edit(project, DESIGN, 'status: approved', 'status: draft');
    await card('plan', 'export').locator('.card-title:focus').waitFor();
    await ui.page.keyboard.press('Enter');
    await ui.activeTab().filter({ hasText: 'Review: export-design.md' }).waitFor();
  });

  it('approves an epic on the review page, and shows what changed afterwards', async () => {
    for (const title of ['Review: export-design.md', 'Board'])
      await ui.activeTab().filter({ hasText: title }).click({ button: 'middle' });
    await ui.treeRow('Inbox', 'Sync shelves').getByText('Sync shelves').click();
    await button('Approve epic…').click();
    await button(/^Approve$/).click();
    await inPage('.bar-status', 'start the first open item').waitFor();
    assert.ok(project.text(WORK).includes(createHash('sha256').update(project.bytes(EPIC)).digest('hex')));

    edit(project, EPIC, 'Two shelves', 'Three shelves');
    await inPage('.markdown ins', 'Three').waitFor();
    await button('I Have Seen the Changes').click();
    await inPage('.changes-bar', 'Changed since approval. 1 passage differs.').waitFor();
    await ui.screenshot('review-epic');
  });

  it('makes a new issue a work note, and says why', async () => {
    await ui.runCommand('Stablehand: New Issue');
    await ui.quickPickRow('.codestable').click();
    await ui.quickInput().getByPlaceholder('is kept as notes in work/').waitFor();
    await ui.quickPickRow('Work note').click();
    await ui.answerInput('What went wrong', 'Blank popup');
    await ui.answerInput('named after this slug', 'blank-popup');
    await ui.activeTab().filter({ hasText: 'issue-blank-popup.md' }).waitFor();
    assert.match(project.text('.codestable/work/issue-blank-popup.md'), /^type: issue$/m);
  });
});
