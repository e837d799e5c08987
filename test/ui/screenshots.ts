// Takes the pictures of the READMEs in the real editor: `npm run screenshots`.
import { join } from 'node:path';
import { buildProduct } from '../../scripts/lib/bundle';
import { checkout } from '../../scripts/lib/paths';
import { runScript } from '../../scripts/lib/script';
import { temporaryExample } from '../../scripts/lib/temporary';
import { packageExtension } from '../../scripts/lib/vsix';
import { TestProject } from '../support/project';
import { openWorkbench } from './workbench';

const PICTURES = [
  { name: 'review', locale: undefined, note: 'Could a volunteer print one slip again?' },
  { name: 'review.zh-cn', locale: 'zh-cn', note: '纸条丢了的话，志愿者能单独重打一张吗？' },
];

runScript(async () => {
  await buildProduct();
  packageExtension();
  for (const { name, locale, note } of PICTURES) {
    const { folder } = new TestProject({}, temporaryExample().path).commitAll();
    // With settings of its own, the editor is not kept for a next window.
    const ui = await openWorkbench({ folder, locale, settings: {}, viewport: { width: 1400, height: 860 } });
    await ui.showSidebar();
    await ui.page.getByRole('treeitem').getByText('Remind borrowers').first().click();

    const page = ui.webview();
    await page.locator('.markdown p', { hasText: 'Paper is the only channel' }).evaluate(({ firstChild }) => {
      const words = 'Each card gets one slip';
      const start = firstChild!.textContent!.indexOf(words);
      getSelection()!.setBaseAndExtent(firstChild!, start, firstChild!, start + words.length);
    });
    await page.getByRole('button', { name: /^(?:Add Note|添加意见)$/ }).click();
    await page.getByRole('textbox').fill(note);
    await page.getByRole('button', { name: /^(?:Save|保存)/ }).click();
    await page.locator('.note-text', { hasText: note }).waitFor();
    await ui.page.mouse.move(0, 0);
    await ui.page.screenshot({ path: join(checkout, 'docs', 'images', `${name}.png`) });
    await ui.close();
  }
});
