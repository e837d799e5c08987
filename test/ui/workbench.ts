import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import axe from 'axe-core';
import type { FrameLocator, Locator, Page, ViewportSize } from 'playwright-core';
import { startBrowserEditor, type BrowserEditor } from '../../scripts/editor/browser';
import { withoutAgents, type Settings } from '../../scripts/editor/profile';
import { outFolder, vsixFile } from '../../scripts/lib/paths';

export interface WorkbenchOptions {
  /** With neither a folder nor a workspace file, the window is empty. */
  readonly folder?: string;
  readonly workspaceFile?: string;
  readonly settings?: Settings;
  readonly locale?: string;
  /** Opens in Restricted Mode. */
  readonly restricted?: boolean;
  readonly viewport?: ViewportSize;
}

/** A string matches any part of the text, without regard to case. */
type Text = string | RegExp;

type Theme = 'light' | 'dark' | 'high-contrast';

const actionLimitMs = 45_000;
const startLimitMs = 60_000;
const reloadLimit = 10;

const testSettings: Settings = {
  ...withoutAgents,
  // The panel would open by itself, and push a comment thread out of view.
  'comments.openView': 'never',
  'editor.minimap.enabled': false,
  // Stablehand runs git itself. The editor's own integration would only compete for the index.
  'git.enabled': false,
  'security.workspace.trust.startupPrompt': 'never',
  // Terminal text is then in the page instead of on a canvas.
  'terminal.integrated.gpuAcceleration': 'off',
  // `page.emulateMedia({ colorScheme })` then switches the theme.
  'window.autoDetectColorScheme': true,
  'workbench.reduceMotion': 'on',
  // A pinned copy of a parent row would cover the rows under it and match their locators.
  'workbench.tree.enableStickyScroll': false,
};

/** The real workbench in a browser. Lists and editors draw only what is in view, so only that can be found. */
export class Workbench {
  constructor(
    readonly page: Page,
    readonly close: () => Promise<void>,
  ) {}

  /** Takes the title as the palette shows it, such as `Stablehand: New Feature`. */
  async runCommand(title: string): Promise<void> {
    await (await this.findInPalette(title)).click();
  }

  /** Takes a file name, or a path within the workspace. */
  async openFile(path: string): Promise<void> {
    await this.page.keyboard.press('F1');
    await this.quickInput().locator('.quick-input-box input').fill(path);
    await this.rowLabelled(basename(path)).click();
    await this.activeTab()
      .filter({ hasText: basename(path) })
      .waitFor();
  }

  async showSidebar(): Promise<void> {
    const tab = this.activityTab();
    // A click on the open container would hide it.
    if ((await tab.getAttribute('aria-selected')) !== 'true') await tab.click();
    // Left on the icon, the pointer raises a tooltip over the rows.
    await this.page.mouse.move(0, 0);
    await this.page.locator('.sidebar .composite.title', { hasText: 'Stablehand' }).waitFor();
  }

  activityTab(): Locator {
    return this.page.locator('.activitybar').getByRole('tab', { name: 'Stablehand' });
  }

  activeTab(): Locator {
    return this.page.locator('.editor-group-container.active .tab.active');
  }

  /** A sidebar view by its title. A lone view has no header, but its tree still carries the title. */
  view(title: string): Locator {
    // "Work" is not "Workbench".
    const name = RegExp(`${title}(?![a-z])`);
    const header = this.page.locator('.pane-header .title', { hasText: name });
    const tree = this.page.getByRole('tree', { name });
    return this.page.locator('.sidebar .pane').filter({ has: header.or(tree) });
  }

  /** A row by its visible label and description. */
  treeRow(view: string, text: Text): Locator {
    return this.view(view).getByRole('treeitem').filter({ hasText: text });
  }

  async expand(row: Locator): Promise<void> {
    if ((await row.getAttribute('aria-expanded')) === 'false')
      await row.locator('.monaco-tl-twistie').click();
    await row.and(this.page.locator('[aria-expanded="true"]')).waitFor();
  }

  async clickInlineAction(row: Locator, name: Text): Promise<void> {
    await row.hover();
    await row.getByRole('button', { name }).click();
  }

  /** Takes the start of the entry's title. */
  async clickContextMenu(row: Locator, title: string): Promise<void> {
    await row.click({ button: 'right' });
    // The menu ignores a click that comes right after it opens; the keyboard has no such guard.
    await this.page.getByRole('menuitem', { name: RegExp(`^${title}`) }).hover();
    await this.page.keyboard.press('Enter');
  }

  lens(text: Text): Locator {
    return this.page.locator('.codelens-decoration > :visible', { hasText: text });
  }

  /** Press and release come in one turn, since a redraw between them loses the click. */
  async clickLens(text: Text, index = 0): Promise<void> {
    const click = (link: Element): boolean => {
      const { x, y, width, height } = link.getBoundingClientRect();
      const at = {
        bubbles: true,
        cancelable: true,
        view: window,
        clientX: x + width / 2,
        clientY: y + height / 2,
      };
      if (!link.isConnected) return false;
      for (const type of ['mousedown', 'mouseup']) link.dispatchEvent(new MouseEvent(type, at));
      return true;
    };
    const link = this.lens(text).and(this.page.locator('a')).nth(index);
    for (let clicked = false; !clicked;) clicked = await link.evaluate(click);
  }

  quickPickRow(text: Text): Locator {
    return this.quickInput().locator('.monaco-list-row', { hasText: text });
  }

  /** Waits for the input box whose title, prompt or placeholder has `question`, so a series cannot slip. */
  async answerInput(question: Text, answer: string): Promise<void> {
    const byText = this.quickInput().filter({ hasText: question });
    const byPlaceholder = this.quickInput().filter({ has: this.page.getByPlaceholder(question) });
    const field = byText.or(byPlaceholder).locator('.quick-input-box input');
    await field.fill(answer);
    await field.press('Enter');
  }

  quickInput(): Locator {
    return this.page.locator('.quick-input-widget:visible');
  }

  dialog(): Locator {
    return this.page.locator('.monaco-dialog-box');
  }

  dialogButton(name: Text): Locator {
    return this.dialog().locator('.dialog-buttons').getByRole('button', { name });
  }

  toast(text: Text): Locator {
    return this.page.locator('.notification-toast', { hasText: text });
  }

  statusBarItem(text: Text): Locator {
    return this.page.locator('.statusbar-item', { hasText: text });
  }

  /** The Stablehand page in view. */
  webview(): FrameLocator {
    return this.page
      .frameLocator('iframe.webview.ready[src*="extensionId=stablehand.stablehand"]:visible')
      .frameLocator('#active-frame');
  }

  /** The serious and critical accessibility findings on the page in view. */
  async seriousFindings(): Promise<string[]> {
    const body = this.webview().locator('body');
    const frame = await (await body.elementHandle()).ownerFrame();
    await frame!.evaluate(axe.source);
    const { violations } = await frame!.evaluate<axe.AxeResults>('axe.run()');
    return violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) =>
        nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 160)} ${failureSummary ?? ''}`),
      );
  }

  /** Needs a page in view, to see the theme arrive. */
  async setTheme(theme: Theme): Promise<void> {
    const forcedColors = theme === 'high-contrast' ? 'active' : 'none';
    await this.page.emulateMedia({ colorScheme: theme === 'light' ? 'light' : 'dark', forcedColors });
    const body = this.webview().locator(`body.vscode-${theme}`);
    const scheme = await body.evaluate((element) => getComputedStyle(element).colorScheme);
    // A diagram takes the new colours only near the screen.
    for (const block of await body.locator('.code.drawn').all()) {
      await block.scrollIntoViewIfNeeded();
      await block.locator(`.diagram[data-scheme="${scheme}"]`).waitFor();
    }
  }

  /** Pictures the page in view in each theme and at 400 px, and fails on a serious finding or sideways scrolling. */
  async inspectPage(name: string): Promise<void> {
    for (const theme of ['dark', 'high-contrast', 'light'] as const) {
      await this.setTheme(theme);
      await this.screenshot(`${name}-${theme}`);
      assert.deepEqual(await this.seriousFindings(), [], theme);
    }
    const frame = this.page.locator('iframe.webview.ready:visible');
    await frame.evaluate(({ style }) => (style.width = '400px'));
    const root = this.webview().locator('html');
    await root.evaluate(async () => {
      while (innerWidth > 400) await new Promise(requestAnimationFrame);
    });
    await frame.screenshot({ path: join(outFolder, 'screenshots', `${name}-narrow.png`) });
    const overflow = await root.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth);
    await frame.evaluate(({ style }) => (style.width = '100%'));
    assert.equal(overflow, 0, 'The page scrolls sideways at 400 px.');
  }

  async reloadWindow(): Promise<void> {
    await Promise.all([this.page.waitForEvent('load'), this.runCommand('Developer: Reload Window')]);
    await this.untilRegistered();
  }

  /** Waits until the editor has read the manifest. The icon is no sign of that, since it is drawn from memory. */
  async untilRegistered(): Promise<void> {
    await this.activityTab().waitFor({ timeout: startLimitMs });
    // In another language, the English title is the row's second line.
    await this.findInPalette('Stablehand: Refresh', this.quickPickRow('Stablehand: Refresh'));
    await this.page.keyboard.press('Escape');
  }

  /** code-server, with or without extensions, sometimes starts without a workspace file's folders and stays so. */
  async reloadUntilFoldersShow(): Promise<void> {
    const folder = this.page.locator('.explorer-folders-view').getByRole('treeitem');
    const noFolder = this.view('No Folder Opened');
    for (let reloads = 0; ; reloads++) {
      await folder.or(noFolder).first().waitFor();
      if (!(await noFolder.isVisible())) return;
      assert.ok(reloads < reloadLimit, 'The editor never showed the folders of the workspace file.');
      await this.reloadWindow();
    }
  }

  /** The titles of Stablehand's commands that the palette lists for these words. */
  async commandsLike(words: string): Promise<string[]> {
    await this.page.keyboard.press('F1');
    await this.quickInput().locator('.quick-input-box input').fill(`>Stablehand: ${words}`);
    await this.quickPickRow('Stablehand').first().waitFor();
    const titles = await this.quickInput().locator('.label-name').allInnerTexts();
    await this.page.keyboard.press('Escape');
    return titles;
  }

  readClipboard(): Promise<string> {
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  /** Writes `out/screenshots/NAME.png` and returns its path. */
  async screenshot(name: string): Promise<string> {
    const path = join(outFolder, 'screenshots', `${name}.png`);
    await this.page.screenshot({ path });
    return path;
  }

  /** For `afterEach`: a picture of a failed test, named after it, and its words for a log without pictures. */
  async keepFailure({ currentTest }: Mocha.Context): Promise<void> {
    if (currentTest?.state !== 'failed') return;
    await this.screenshot(`failed-${currentTest.title.replace(/\W+/g, '-')}`);
    const parts = '.tab, .codelens-decoration, .monaco-list-row, .monaco-dialog-box';
    const texts = await this.page.locator(parts).filter({ visible: true }).allInnerTexts();
    console.log(`On screen: ${texts.join(' | ').replaceAll('\n', ' ')}`);
  }

  /** The palette lists only the commands that applied when it opened, so it is opened until this one does. */
  private async findInPalette(title: string, row = this.rowLabelled(title)): Promise<Locator> {
    const deadline = Date.now() + startLimitMs;
    const listed = async (): Promise<boolean> => {
      await this.quickInput().locator('.quick-input-box input').fill(`>${title}`, { timeout: 3000 });
      await row.waitFor({ timeout: 3000 });
      return true;
    };
    for (;;) {
      await this.page.keyboard.press('F1');
      if (await listed().catch(() => false)) return row;
      assert.ok(Date.now() < deadline, `The palette never listed ${title}.`);
      await this.page.keyboard.press('Escape');
    }
  }

  /** Rows are ordered by recent use, so the first may be a longer title that only begins like this one. */
  private rowLabelled(label: string): Locator {
    const literal = label.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    const name = this.page.locator('.label-name', { hasText: new RegExp(`^${literal}(\\.\\.\\.|…)?$`) });
    return this.quickInput().locator('.monaco-list-row', { has: name }).first();
  }
}

/** Starting a server and filling the browser's caches takes longer than most tests, so they share one. */
let usualEditor: Promise<BrowserEditor> | undefined;

function startEditor({ settings, locale, restricted }: WorkbenchOptions): Promise<BrowserEditor> {
  if (!existsSync(vsixFile)) throw new Error(`${vsixFile} is missing; \`npm run package\` builds it.`);
  return startBrowserEditor({
    vsix: vsixFile,
    settings: { ...testSettings, ...settings },
    locale,
    workspaceTrust: restricted,
  });
}

/** Opens a window with the packaged extension installed. It takes seconds, so share one within a test file. */
export async function openWorkbench(options: WorkbenchOptions): Promise<Workbench> {
  const isUsual = !options.settings && !options.locale && !options.restricted;
  const editor = await (isUsual ? (usualEditor ??= startEditor({})) : startEditor(options));
  const page = await editor.newPage();
  const close = async (): Promise<void> => {
    if (!isUsual) return editor.close();
    // Leaving the page, unlike closing it, tells the server to end the window's extension host.
    await page.goto('about:blank');
    await page.close();
  };
  const workbench = new Workbench(page, close);
  const target = options.workspaceFile ?? options.folder;
  try {
    if (options.viewport) await page.setViewportSize(options.viewport);
    await editor.load(page, target && resolve(target));
    await workbench.untilRegistered();
    if (options.workspaceFile) await workbench.reloadUntilFoldersShow();
  } catch (error) {
    await close();
    throw error;
  }
  page.setDefaultTimeout(actionLimitMs);
  return workbench;
}
