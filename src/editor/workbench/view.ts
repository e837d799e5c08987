import * as vscode from 'vscode';
import type { Workbench } from '../../guidance/workbench/workbench';
import { inert, showFailure } from '../messages';
import type { OpenProject } from '../projects/open-project';
import type { Projects } from '../projects/projects';
import { TaskQueue } from '../projects/task-queue';
import { icon, makeRow, type Row } from '../views/row';
import { RowTree } from '../views/row-tree';
import { benchOf } from './host';
import { workbenchRows } from './rows';

const VIEW = 'stablehand.workbench';
/** Each reading runs git, so an agent's burst of writes is gathered for longer than in the other views. */
const GATHER_MS = 400;
const IRRELEVANT =
  /\/node_modules\/|\/\.stablehand\/(?!pipeline\.json$)|\/\.git\/(?!HEAD$|index$|packed-refs$|refs\/|config$|worktrees\/)/;

/** Where each project stands. It reads nothing, and runs no git, while it is out of sight. */
export class WorkbenchView extends RowTree {
  private benches = new Map<OpenProject, Workbench>();
  private readonly readings = new TaskQueue(GATHER_MS, showFailure);
  private watcher: vscode.Disposable | undefined;

  constructor(projects: Projects) {
    super(VIEW, projects);
    const reread = (): void => {
      this.reread();
    };
    this.disposables.push(
      this.readings,
      new vscode.Disposable(() => {
        this.watcher?.dispose();
      }),
      this.view.onDidChangeVisibility(() => {
        this.followVisibility();
      }),
      projects.onDidChange(reread),
      vscode.workspace.onDidGrantWorkspaceTrust(reread),
      // Git's folder may lie outside the workspace, where nothing is watched.
      vscode.window.onDidChangeWindowState(({ focused }) => {
        if (focused) reread();
      }),
    );
    this.followVisibility();
  }

  reread(): void {
    if (this.view.visible) this.readings.add('read', () => this.read());
  }

  /** The rows bring their own tooltips. */
  override resolveTreeItem(shown: vscode.TreeItem): vscode.TreeItem {
    return shown;
  }

  protected override topRows(): Row[] {
    const folders = [...this.benches].map(([project, bench]) =>
      makeRow(undefined, project.folder, {
        label: inert(project.label),
        iconPath: icon('root-folder'),
        expanded: true,
        project,
        children: (row) => workbenchRows(row, project, bench),
      }),
    );
    const [only, second] = folders;
    return only && !second
      ? (only.children?.(only) ?? []).map((row) => ({ ...row, parent: undefined }))
      : folders;
  }

  private followVisibility(): void {
    this.watcher?.dispose();
    this.watcher = undefined;
    if (!this.view.visible) return;
    const watcher = vscode.workspace.createFileSystemWatcher('**');
    const changed = (uri: vscode.Uri): void => {
      if (!IRRELEVANT.test(`/${vscode.workspace.asRelativePath(uri, false)}`)) this.reread();
    };
    this.watcher = vscode.Disposable.from(
      watcher.onDidCreate(changed),
      watcher.onDidChange(changed),
      watcher.onDidDelete(changed),
      watcher,
    );
    this.reread();
    void vscode.window.withProgress({ location: { viewId: VIEW } }, () => this.readings.idle());
  }

  private async read(): Promise<void> {
    await this.projects.updated();
    const benches = this.projects.known.map(async (project) => [project, await benchOf(project)] as const);
    this.benches = new Map(await Promise.all(benches));
    this.refresh();
  }
}
