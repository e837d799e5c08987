import assert from 'node:assert/strict';
import type { Locator } from 'playwright-core';
import { temporaryExample } from '../../scripts/lib/temporary';
import { TestProject } from '../support/project';
import { openWorkbench, type Workbench } from './workbench';

const NOTE = '.codestable/compound/2026-11-01-learning-rounding.md';
const note = (summary: string, line: number) =>
  `---\ndoc_type: learning\ntrack: pitfall\nsummary: ${summary}\n---\n\n# 罚金只取整一次\n\n取整发生在 \`fines.mjs:${line}\`，不要在调用处再做。入口见 \`index.mjs\`。\n`;
const CODE = 'export function fine(days) {\n  return Math.round(days * 0.25);\n}\n';

describe('problems and the code', () => {
  let project: TestProject;
  let ui: Workbench;

  before(async () => {
    const files = {
      [NOTE]: note('罚金: 只取整一次', 2),
      '.codestable/audits/2026-10-28-loans/finding-04.md':
        '---\nstatus: open\nseverity: P1\n---\n\n# Fines have no limit\n\n`src/fines.mjs:fine` grows for ever.\n',
      'src/fines.mjs': CODE,
      'src/index.mjs': '',
      'web/index.mjs': '',
    };
    project = new TestProject(files, temporaryExample().path).commitAll();
    project.put({ 'src/fines.mjs': `// Fines for late books.\n\n${CODE}` });
    ui = await openWorkbench({ folder: project.folder, viewport: { width: 1300, height: 800 } });
  });
  afterEach(function () {
    return ui.keepFailure(this);
  });
  after(() => ui.close());

  const problem = (text: string): Locator =>
    ui.page.locator('.markers-panel .monaco-list-row', { hasText: text });
  const link = (text: string): Locator =>
    ui.page.locator('.view-line .detected-link, .view-line .detected-link-active', { hasText: text }).first();

  /** In steps, since the editor draws a link anew when Control goes down. */
  async function follow(text: string): Promise<void> {
    await link(text).hover();
    await ui.page.keyboard.down('Control');
    await ui.page.locator('.detected-link-active').first().waitFor();
    await ui.page.mouse.down();
    await ui.page.mouse.up();
    await ui.page.keyboard.up('Control');
  }

  it('shows a moved anchor, and re-points it with a quick fix', async () => {
    await ui.page.locator('#status\\.problems').click();
    await problem('This code has moved to fines.mjs:4').dblclick();
    await ui.activeTab().filter({ hasText: 'learning-rounding' }).waitFor();
    await ui.page.locator('.monaco-editor .lightBulbWidget:visible').click();
    await ui.page
      .locator('.action-widget .monaco-list-row', { hasText: 'Re-point fines.mjs:2 to fines.mjs:4' })
      .waitFor();
    await ui.screenshot('checks-quick-fix');
    await ui.page.keyboard.press('Enter');
    await problem('This code has moved').waitFor({ state: 'hidden' });
    assert.equal(project.text(NOTE), note('罚金: 只取整一次', 4));
  });

  it('fixes all that is left, after saying what', async () => {
    await ui.runCommand('Stablehand: Fix All Problems');
    await ui.dialog().getByText('Recount the audit').waitFor();
    await ui.screenshot('checks-fix-all');
    await ui.dialogButton('Fix All').click();
    await ui.toast('Files fixed: 2').waitFor();
    await problem('Invalid YAML').waitFor({ state: 'hidden' });
    assert.equal(project.text(NOTE), note('"罚金: 只取整一次"', 4));
  });

  it('offers a choice for a name that two files have, and follows an anchor to its line', async () => {
    await follow('index.mjs');
    await ui.quickPickRow('web').waitFor();
    await ui.page.keyboard.press('Escape');
    await link('fines.mjs:4').hover();
    await ui.page.locator('.monaco-hover:visible', { hasText: 'Math.round' }).waitFor();
    await ui.screenshot('checks-hover');
    await follow('fines.mjs:4');
    await ui.activeTab().filter({ hasText: 'fines.mjs' }).waitFor();
    await ui.statusBarItem('Ln 4, Col 1').waitFor();
  });

  it('leads from the lens in that file back to the passage', async () => {
    await ui.clickLens('1 open finding · 1 pitfall');
    await ui.quickPickRow('grows for ever').waitFor();
    await ui.screenshot('checks-mentions');
    await ui.quickPickRow('grows for ever').click();
    await ui.activeTab().filter({ hasText: 'finding-04.md' }).waitFor();
    await ui.statusBarItem('Ln 8').waitFor();
  });
});
