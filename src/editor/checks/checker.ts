import * as vscode from 'vscode';
import { showFailure } from '../messages';
import type { OpenProject } from '../projects/open-project';
import type { Projects } from '../projects/projects';
import { TaskQueue } from '../projects/task-queue';

/** Changes are gathered before they come here. This pass waits longer, since it runs git. */
const CODE_MS = 400;
const HEAD_MOVED = /(?:^|[\\/])\.git[\\/](?:.*[\\/])?(?:HEAD|index|shallow)$/;
const NO_CODE = /(?:^|\/)(?:\.git|\.stablehand|node_modules)(?:\/|$)/;

/** Runs the rules: on the documents in view first, then on the rest, then against the code. */
export class Checker implements vscode.Disposable {
  private readonly changes = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changes.event;
  // A queue each, so that a long pass holds up no shorter one.
  private readonly inView = new TaskQueue(0, showFailure);
  private readonly background = new TaskQueue(0, showFailure);
  private readonly code = new TaskQueue(CODE_MS, showFailure);
  private readonly listeners: vscode.Disposable;
  private wasFocused = vscode.window.state.focused;

  constructor(private readonly projects: Projects) {
    const watcher = vscode.workspace.createFileSystemWatcher('**');
    const noticing = (change: 'created' | 'changed' | 'deleted') => (uri: vscode.Uri) => {
      this.noticeCode(uri, change);
    };
    this.listeners = vscode.Disposable.from(
      watcher,
      watcher.onDidCreate(noticing('created')),
      watcher.onDidChange(noticing('changed')),
      watcher.onDidDelete(noticing('deleted')),
      projects.onDidChange(() => {
        this.checkDocuments();
      }),
      vscode.window.onDidChangeVisibleTextEditors(() => {
        this.checkDocuments();
      }),
      vscode.workspace.onDidGrantWorkspaceTrust(() => {
        this.forgetCode();
      }),
      // Git's own folder may be outside what the editor watches.
      vscode.window.onDidChangeWindowState(({ focused }) => {
        if (focused && !this.wasFocused) this.forgetCode();
        this.wasFocused = focused;
      }),
    );
  }

  /** Resolves once the changes known so far have been checked. */
  async settled(): Promise<void> {
    await this.projects.updated();
    for (const queue of [this.inView, this.background, this.code]) await queue.idle();
  }

  dispose(): void {
    this.listeners.dispose();
    for (const queue of [this.inView, this.background, this.code]) queue.dispose();
    this.changes.dispose();
  }

  private checkDocuments(): void {
    this.inView.add('check', () => {
      for (const { document } of vscode.window.visibleTextEditors) {
        const found = this.projects.locate(document.uri);
        found?.project.checks.checkAhead(found.path);
      }
      this.changes.fire();
      this.background.add('check', async () => {
        for (const project of this.projects.all)
          await project.checks.checkDocuments(() => this.isOpen(project));
        this.changes.fire();
        this.checkCode();
      });
      return Promise.resolve();
    });
  }

  private checkCode(): void {
    this.code.add('check', async () => {
      for (const project of this.projects.all) await project.checks.checkAgainstCode();
      this.changes.fire();
    });
  }

  private forgetCode(): void {
    for (const { checks } of this.projects.all) checks.forgetCode();
    this.checkCode();
  }

  private noticeCode(uri: vscode.Uri, change: 'created' | 'changed' | 'deleted'): void {
    if (HEAD_MOVED.test(uri.fsPath)) this.forgetCode();
    if (this.projects.locate(uri)) return;
    for (const { project, path } of this.projects.holding(uri)) {
      if (!NO_CODE.test(path) && project.checks.noticeCode(path, change)) this.checkCode();
    }
  }

  private isOpen(project: OpenProject): boolean {
    return this.projects.known.includes(project);
  }
}
