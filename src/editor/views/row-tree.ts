import * as vscode from 'vscode';
import type { OpenProject } from '../projects/open-project';
import type { Projects } from '../projects/projects';
import { itemTooltip } from './item-tooltip';
import { icon, makeRow, type Row } from './row';
import { ShownRows } from './shown-rows';

/** What both views share: a native tree of rows that follows the projects. */
export abstract class RowTree implements vscode.TreeDataProvider<Row>, vscode.Disposable {
  private readonly changes = new vscode.EventEmitter<Row[] | undefined>();
  private readonly rows = new ShownRows((row) => (row ? (row.children?.(row) ?? []) : this.topRows()));
  readonly onDidChangeTreeData = this.changes.event;
  readonly view: vscode.TreeView<Row>;
  protected readonly disposables: vscode.Disposable[];

  constructor(
    viewId: string,
    protected readonly projects: Projects,
  ) {
    this.view = vscode.window.createTreeView(viewId, {
      treeDataProvider: this,
      manageCheckboxStateManually: true,
    });
    this.disposables = [
      this.changes,
      this.view,
      projects.onDidChange(() => {
        this.refresh();
      }),
      vscode.workspace.onDidChangeConfiguration((event) => {
        if (event.affectsConfiguration('stablehand.titleWidth')) this.refresh();
      }),
      this.view.onDidChangeCheckboxState(({ items }) => void this.toggle(items)),
    ];
  }

  protected abstract topRows(): Row[];

  getChildren(row?: Row): Row[] {
    return this.rows.childrenOf(row);
  }

  getTreeItem(row: Row): vscode.TreeItem {
    return row;
  }

  getParent(row: Row): Row | undefined {
    return row.parent;
  }

  resolveTreeItem(shown: vscode.TreeItem, { item }: Row): vscode.TreeItem {
    return item ? Object.assign({}, shown, { tooltip: itemTooltip(item) }) : shown;
  }

  dispose(): void {
    vscode.Disposable.from(...this.disposables).dispose();
  }

  /** A row for each root, or only its children when there is one root. Row ids start with `scope`. */
  protected rowsByRoot(
    scope: string,
    childrenOf: (row: Row, project: OpenProject, root: string) => Row[],
  ): Row[] {
    const loaded = this.projects.all.filter((project) => project.loaded);
    const roots = loaded.flatMap((project) =>
      project.shownRoots.map((root) =>
        makeRow(undefined, `${scope}${project.folder}:${root}`, {
          label: project.label,
          description: root,
          iconPath: icon('root-folder'),
          expanded: true,
          project,
          root,
          children: (row) => childrenOf(row, project, root),
        }),
      ),
    );
    const [only, second] = roots;
    return only && !second
      ? (only.children?.(only) ?? []).map((row) => ({ ...row, parent: undefined }))
      : roots;
  }

  protected refresh(): void {
    const changed = this.rows.update();
    if (changed === 'all') this.changes.fire(undefined);
    else if (changed.length > 0) this.changes.fire(changed);
  }

  private async toggle(toggled: readonly (readonly [Row, vscode.TreeItemCheckboxState])[]): Promise<void> {
    // The editor lost the row in a redraw, and its box now shows what no file says.
    if (toggled.length === 0) this.changes.fire(undefined);
    for (const [row, state] of toggled) {
      const command = state === vscode.TreeItemCheckboxState.Checked ? 'completeStep' : 'reopenStep';
      await vscode.commands.executeCommand(`stablehand.${command}`, row);
    }
    // After a refusal no file changes, and the box must spring back.
    this.refresh();
  }
}
