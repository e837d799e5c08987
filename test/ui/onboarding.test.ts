import assert from 'node:assert/strict';
import { join } from 'node:path';
import type { Locator } from 'playwright-core';
import { lines } from '../support/documents';
import { LOOSE_PROJECT } from '../support/loose-documents';
import { TestProject, under } from '../support/project';
import { openWorkbench, type Workbench } from './workbench';

const REPORT = 'issues/2026-01-01-blank/blank-report.md';

describe('onboarding and search', () => {
  let project: TestProject;
  let ui: Workbench;
  const button = (name: string): Locator => ui.webview().getByRole('button', { name, exact: true });
  const heading = (name: string): Locator => ui.webview().getByRole('heading', { name, exact: true });
  const text = (words: string | RegExp): Locator => ui.webview().getByText(words).first();

  async function setUp(folder: string): Promise<void> {
    await ui.runCommand('View: Close All Editors');
    await ui.runCommand('Stablehand: Set Up Project');
    await ui.quickPickRow(folder).click();
  }

  before(async () => {
    const folders = ['empty', 'loose', 'older'].map((path) => ({ path }));
    project = new TestProject({
      'all.code-workspace': JSON.stringify({ folders }),
      'empty/main.c': '',
      ...under('loose', LOOSE_PROJECT),
      [`older/easysdd/${REPORT}`]: lines(
        '---',
        'status: draft',
        'summary: Blank popup',
        '---',
        'As in easysdd/compound/popups.md.',
      ),
      'older/easysdd/compound/popups.md': lines('# Popups', 'They need a size.'),
      'older/easysdd/compound/cache.md': lines('# 缓存', '网络断开之后读取本地副本。'),
      'older/easysdd/compound/queue.md': lines('# One queue', 'Messages keep their order.'),
      'older/.claude/skills/easysdd-issue/SKILL.md': 'Write into easysdd/issues/.',
    }).commitAll();
    ui = await openWorkbench({ workspaceFile: join(project.folder, 'all.code-workspace') });
  });
  afterEach(function () {
    return ui.keepFailure(this);
  });
  after(() => ui.close());

  it('sets up an empty project at once, and offers a blank AGENTS.md', async () => {
    await setUp('empty');
    await heading('.codestable/ is set up').waitFor();
    assert.match(project.text('empty/.codestable/reference/tools.md'), /stablehand search/);
    assert.ok(!project.has('empty/AGENTS.md'));
    await button('Create Blank Template').click();
    await ui.activeTab().filter({ hasText: 'AGENTS.md' }).waitFor();
  });

  it('moves the loose documents that are ticked, to the places chosen', async () => {
    await setUp('loose');
    await text('2 of 4 ticked').waitFor();
    await button('Choose another place for docs/export-design.md').click();
    await ui.webview().getByRole('combobox').click();
    await ui.webview().getByRole('option', { name: 'Requirement' }).click();
    const name = ui.webview().getByRole('textbox', { name: 'Name of docs/export-design.md' });
    await name.fill('../x');
    await text('Correct the name of').waitFor();
    await name.fill('export-shelf');
    await text('3 of 4 ticked').waitFor();
    await ui.inspectPage('onboarding');
    assert.ok(!project.has('loose/.codestable'));

    await button('Move and Set Up').click();
    await heading('.codestable/ is set up').waitFor();
    await ui.inspectPage('onboarding-report');
    assert.match(project.text('loose/README.md'), /\(\.codestable\/architecture\/ARCHITECTURE\.md\)/);
    assert.match(
      project.git('status', '--short'),
      /^R. loose\/docs\/export-design\.md -> .*requirements\/export-shelf\.md$/m,
    );
    assert.ok(project.has('loose/docs/notes.md'));
  });

  it('warns of older skills, renames an easysdd root, and undoes that', async () => {
    await setUp('older');
    await text('Installed skills read only easysdd/').waitFor();
    await ui.webview().getByRole('radio', { name: 'Rename it' }).check();
    await ui.screenshot('onboarding-older');
    await button('Rename and Set Up').click();
    await heading('.codestable/ is set up').waitFor();
    assert.match(project.text(`older/.codestable/${REPORT}`), /As in \.codestable\/compound\/popups\.md/);
    assert.ok(!project.has('older/easysdd'));

    await button('Undo').click();
    await heading('An older root').waitFor();
    assert.equal(project.git('status', '--short', 'older'), '');
  });

  it('finds a document as one types, and opens it at the match', async () => {
    await ui.runCommand('Stablehand: Search Documents');
    const field = ui.quickInput().getByPlaceholder('filters such as');
    for (const [typed, title] of [
      ['status=draft', 'Blank popup'],
      ['网络断开', '缓存'],
      ['queue mesages', 'One queue'],
    ] as const) {
      await field.fill(typed);
      await ui.quickInput().locator('.monaco-list-row[data-index="0"]', { hasText: title }).waitFor();
    }

    project.put({ 'older/easysdd/compound/popups.md': lines('# Popups', '', 'Call resizeToFit first.') });
    await field.fill('resize_to_fit');
    await ui.quickPickRow('Call resizeToFit first.').waitFor();
    await field.press('Enter');
    await ui.activeTab().filter({ hasText: 'popups.md' }).waitFor();
    await ui.statusBarItem(/Ln 3, .*selected/).waitFor();
  });
});
