import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import {
  commonRequests,
  pageMessage,
  type Address,
  type EditorMessage,
  type Result,
} from '../../pages/protocol';
import { messageOf } from '../../text/error-message';
import type { Refusal } from '../../workspace/plan';
import { OpenProject } from '../projects/open-project';
import type { Projects } from '../projects/projects';
import { commonHandlers } from './common-handlers';
import { editorMessages } from '../translation';
import { pageHtml } from './html';
import type { AnyPage, PageContext } from './page';

export interface PanelParts {
  readonly panel: vscode.WebviewPanel;
  readonly page: AnyPage;
  readonly address: Address;
  readonly projects: Projects;
  /** The folder of the pages' scripts and styles. */
  readonly assets: vscode.Uri;
}

/** One open page: keeps its state current, and answers its requests. */
export class PagePanel {
  private ready = false;
  private sent: string | undefined;
  private sending = Promise.resolve();

  constructor(private parts: PanelParts) {
    const { panel, projects, assets } = parts;
    panel.iconPath = vscode.Uri.joinPath(assets, '../../media/page.svg');
    const listeners = vscode.Disposable.from(
      panel.webview.onDidReceiveMessage((message: unknown) => void this.receive(message)),
      panel.onDidChangeViewState(() => void this.sendState()),
      projects.onDidChange(() => void this.sendState()),
    );
    panel.onDidDispose(() => {
      this.ready = false;
      listeners.dispose();
    });
    this.load();
    void this.attempt((context) => (panel.title = parts.page.title(context)));
  }

  /** Brings it to the front. With other options it starts over, keeping what was typed. */
  reveal(address: Address): void {
    const same = JSON.stringify(address) === JSON.stringify(this.parts.address);
    this.parts = { ...this.parts, address };
    if (!same) this.load();
    this.parts.panel.reveal();
  }

  private load(): void {
    const { panel, address, assets } = this.parts;
    const folder = vscode.Uri.file(address.folder);
    this.ready = false;
    panel.webview.options = { enableScripts: true, enableForms: false, localResourceRoots: [assets, folder] };
    const projectUrl = `${panel.webview.asWebviewUri(folder).toString()}/`;
    panel.webview.html = pageHtml(panel.webview, assets, {
      address,
      projectUrl,
      messages: editorMessages(),
    });
  }

  private async receive(received: unknown): Promise<void> {
    const message = pageMessage.safeParse(received).data;
    if (!message) return;
    if (message.type === 'ready') {
      this.ready = true;
      this.sent = undefined;
      return this.sendState();
    }
    const result = await this.attempt((context) => this.answer(context, message.name, message.input));
    // First, so that a page has the effect of its request by the time it has the reply.
    await this.sendState();
    this.post({ type: 'reply', id: message.id, result });
  }

  private answer(context: PageContext, name: string, input: unknown): unknown {
    const { page } = this.parts;
    const { requests, handlers }: Pick<AnyPage, 'requests' | 'handlers'> = Object.hasOwn(page.requests, name)
      ? page
      : { requests: commonRequests, handlers: commonHandlers };
    const checked = Object.hasOwn(requests, name) ? requests[name]?.safeParse(input) : undefined;
    if (!checked?.success) throw new Error(t('The page sent a request that is not valid.'));
    return handlers[name]?.(context, checked.data as never);
  }

  /** One at a time, so that a slow old state cannot overtake a new one. */
  private sendState(): Promise<void> {
    return (this.sending = this.sending.then(async () => {
      const { panel, page } = this.parts;
      if (!this.ready || !panel.visible) return;
      const state = await this.attempt((context) => {
        panel.title = page.title(context);
        return page.state(context);
      });
      const text = JSON.stringify(state);
      if (text !== this.sent) this.post({ type: 'state', state });
      this.sent = text;
    }));
  }

  private post(message: EditorMessage): void {
    if (this.ready) void this.parts.panel.webview.postMessage(message);
  }

  private async attempt(work: (context: PageContext) => unknown): Promise<Result<unknown>> {
    try {
      await this.parts.projects.updated();
      const value = await work(this.context());
      return isRefusal(value) ? { ok: false, message: value.message } : { ok: true, value };
    } catch (error) {
      return { ok: false, message: messageOf(error) };
    }
  }

  private context(): PageContext {
    const { projects, panel, address } = this.parts;
    const { folder, subject, options } = address;
    const workspaceFolder = vscode.workspace.getWorkspaceFolder(vscode.Uri.file(folder));
    // A form may create the first root of its folder.
    const project =
      projects.known.find((each) => each.folder === folder) ??
      (workspaceFolder && new OpenProject(folder, [], workspaceFolder));
    if (!project) throw new Error(t('The project of this page is no longer open.'));
    const close = (): void => {
      panel.dispose();
    };
    return { projects, project, subject, options, close };
  }
}

function isRefusal(value: unknown): value is Refusal {
  return typeof value === 'object' && value !== null && 'kind' in value && value.kind === 'refusal';
}
