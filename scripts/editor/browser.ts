import { chromium, type Browser, type BrowserContext, type Page } from 'playwright-core';
import { ensureChromium } from './chromium';
import { startServer, type Server, type ServerOptions } from './server';

export interface BrowserEditor {
  /** A page that is signed in and still blank, so that a caller can add hooks before `load`. */
  readonly newPage: () => Promise<Page>;
  /** Opens the workbench. `payload` holds what a desktop editor takes as command-line options. */
  readonly load: (page: Page, open?: string, payload?: Readonly<Record<string, string>>) => Promise<void>;
  readonly server: Server;
  readonly close: () => Promise<void>;
}

const loadLimitMs = 90_000;

function launchChromium(executablePath: string): Promise<Browser> {
  return chromium.launch({
    executablePath,
    // No name resolves, so the page reaches nothing but the local server.
    args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1', '--disable-gpu', '--disable-quic'],
  });
}

async function signIn(browser: Browser, server: Server, options: ServerOptions): Promise<BrowserContext> {
  const context = await browser.newContext({
    viewport: { width: 1280, height: 800 },
    locale: options.locale ?? 'en-US',
    // Compressing the workbench for a local browser takes the server several seconds.
    extraHTTPHeaders: { 'Accept-Encoding': 'identity' },
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  const form = { password: server.password };
  const response = await context.request.post(`${server.origin}/login`, { form, maxRedirects: 0 });
  // Success is a redirect to the workbench; a refusal shows the form again.
  if (response.status() !== 302) throw new Error(`code-server refused the password (${response.status()}).`);
  return context;
}

function workbenchAddress(origin: string, open?: string, payload?: Readonly<Record<string, string>>): string {
  const address = new URL(origin);
  if (open) address.searchParams.set(open.endsWith('.code-workspace') ? 'workspace' : 'folder', open);
  if (payload) address.searchParams.set('payload', JSON.stringify(Object.entries(payload)));
  return address.href;
}

/** Starts code-server and a headless Chromium to show it in. */
export async function startBrowserEditor(options: ServerOptions): Promise<BrowserEditor> {
  const executablePath = ensureChromium();
  const server = await startServer(options);
  let browser: Browser | undefined;
  const close = async (): Promise<void> => {
    await browser?.close();
    server.stop();
  };
  try {
    browser = await launchChromium(executablePath);
    const context = await signIn(browser, server, options);
    const load: BrowserEditor['load'] = async (page, open, payload) => {
      await page.goto(workbenchAddress(server.origin, open, payload), { timeout: loadLimitMs });
      await page.locator('.monaco-workbench').waitFor({ timeout: loadLimitMs });
    };
    return { newPage: () => context.newPage(), load, server, close };
  } catch (error) {
    await close();
    throw error;
  }
}
