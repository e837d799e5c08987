import * as vscode from 'vscode';
import { address as addressSchema, type Address } from '../../pages/protocol';
import type { OpenProject } from '../projects/open-project';
import type { Projects } from '../projects/projects';
import type { AnyPage } from './page';
import { PagePanel } from './panel';

const VIEW_TYPE = 'stablehand.page';

/** Opens pages, one panel for each subject, and brings them back after the window reloads. */
export class Pages implements vscode.Disposable {
  private readonly panels = new Map<string, PagePanel>();
  private readonly assets: vscode.Uri;
  private readonly registrations: vscode.Disposable;

  constructor(
    extension: vscode.Uri,
    private readonly projects: Projects,
    private readonly pages: readonly AnyPage[],
  ) {
    this.assets = vscode.Uri.joinPath(extension, 'dist', 'pages');
    const serializer = vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, {
      deserializeWebviewPanel: (panel, stored: { address?: unknown } | undefined) => {
        this.attach(panel, addressSchema.safeParse(stored?.address).data);
        return Promise.resolve();
      },
    });
    const command = vscode.commands.registerCommand('_stablehand.openPage', this.open.bind(this));
    this.registrations = vscode.Disposable.from(serializer, command);
  }

  private open(
    page: string,
    { folder }: OpenProject,
    subject: string,
    options: Address['options'] = {},
  ): void {
    const address = { page, folder, subject, options };
    const open = this.panels.get(keyOf(address));
    if (open) {
      open.reveal(address);
      return;
    }
    const panelOptions = { enableFindWidget: true, retainContextWhenHidden: true };
    this.attach(
      vscode.window.createWebviewPanel(VIEW_TYPE, 'Stablehand', vscode.ViewColumn.Active, panelOptions),
      address,
    );
  }

  dispose(): void {
    this.registrations.dispose();
  }

  private attach(panel: vscode.WebviewPanel, address: Address | undefined): void {
    const page = this.pages.find(({ name }) => name === address?.page);
    if (!address || !page) {
      panel.dispose();
      return;
    }
    const key = keyOf(address);
    const attached = new PagePanel({ panel, page, address, projects: this.projects, assets: this.assets });
    this.panels.set(key, attached);
    panel.onDidDispose(() => this.panels.get(key) === attached && this.panels.delete(key));
  }
}

function keyOf({ page, folder, subject }: Address): string {
  return JSON.stringify([page, folder, subject]);
}
