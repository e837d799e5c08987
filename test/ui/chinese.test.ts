import assert from 'node:assert/strict';
import { design, FEATURE } from '../support/documents';
import { TestProject } from '../support/project';
import { openWorkbench, type Workbench } from './workbench';

const DESIGN = `${FEATURE}/export-design.md`;

describe('the editor in Chinese', () => {
  let project: TestProject;
  let ui: Workbench;

  before(async () => {
    project = new TestProject({
      [DESIGN]: design('draft'),
      '.codestable/issues/2026-05-02-crash/crash-report.md': '---\nstatus: draft\nsummary: a: b\n---\nText\n',
    });
    ui = await openWorkbench({ folder: project.folder, locale: 'zh-cn' });
    await ui.showSidebar();
  });
  afterEach(function () {
    return ui.keepFailure(this);
  });
  after(() => ui.close());

  it('translates views and pages, and leaves an English root in English', async () => {
    await ui.treeRow('工作', '问题单').waitFor();
    await ui.treeRow('收件箱', 'export').click();
    const page = ui.webview();
    await page.locator('html[lang="zh-CN"]').waitFor();
    await page.getByRole('button', { name: '批准' }).first().click();
    await page.getByRole('dialog').getByRole('button', { name: '批准', exact: true }).click();
    await ui.treeRow('收件箱', '还剩 4 步').waitFor();
    assert.doesNotMatch(project.text(`${FEATURE}/export-checklist.yaml`), /\p{Script=Han}/u);
  });

  it('shows values by their labels, and writes the values', async () => {
    await ui.webview().locator('.chip', { hasText: '已批准' }).waitFor();
    await ui.runCommand('Stablehand: 沉淀');
    await ui.activeTab().filter({ hasText: '沉淀' }).waitFor();
    const page = ui.webview();
    await page.getByRole('textbox', { name: '标题' }).fill('Freeze the clock');
    await page.getByRole('textbox', { name: '做法' }).fill('Pass the date in.');
    await page.getByRole('radio', { name: '库用法' }).check();
    await page.getByRole('button', { name: '保存' }).click();
    await ui.treeRow('知识库', '技巧').waitFor();
    const note = project.index().items.find(({ title }) => title === 'Freeze the clock');
    assert.match(project.text(note!.at.file), /^type: library$/m);
  });

  it('translates commands and problems', async () => {
    await ui.runCommand('Stablehand: 修复所有问题');
    await ui.dialog().filter({ hasText: '给该值加引号' }).waitFor();
    await ui.dialogButton('全部修复').click();
    await ui.toast('已修复 1 个文件。').waitFor();
  });
});
