import { basename, join } from 'node:path';
import * as vscode from 'vscode';
import { SearchIndex } from '../../guidance/search/search-index';
import { NodeFiles } from '../../system/node-files';
import { NodeWriter } from '../../system/node-writer';
import { pathFrom, pathInside } from '../../system/paths';
import { ALL_WORKFLOWS } from '../../workflows';
import type { Settings } from '../../workflows/workflow';
import { isWithin } from '../../workspace/files';
import type { Item } from '../../workspace/item';
import { ItemIndex } from '../../workspace/item-index';
import { Project } from '../../workspace/project';
import { shelvesOf } from '../../workspace/shelves';
import { exclusionFor, settingsFor } from '../settings';
import { EditorBuffers } from './buffers';
import { ProjectChecks } from './project-checks';

/** Where the workflows that need no root keep their files. */
const COMPANION_FOLDERS = shelvesOf([], ALL_WORKFLOWS).map(({ path }) => path);

/** An item, and the project that it is in. */
export interface Target {
  readonly project: OpenProject;
  readonly item: Item;
}

/** A project of the open workspace, with its index. */
export class OpenProject extends Project {
  readonly index: ItemIndex;
  readonly checks: ProjectChecks;
  readonly search: SearchIndex;
  /** As of the index's last complete update. */
  items: readonly Item[] = [];
  /** False until the first update is complete. */
  loaded = false;

  constructor(
    readonly folder: string,
    readonly roots: readonly string[],
    readonly workspaceFolder: vscode.WorkspaceFolder,
    readonly editorBuffers = new EditorBuffers(folder),
  ) {
    super(new NodeFiles(folder), new NodeWriter(folder, () => vscode.workspace.isTrusted), editorBuffers);
    const isExcluded = exclusionFor(workspaceFolder);
    const offset = pathFrom(workspaceFolder.uri.fsPath, folder);
    const prefix = offset === '' || offset.startsWith('..') ? '' : `${offset}/`;
    const isLeftOut = (path: string): boolean => isExcluded(prefix + path);
    this.index = new ItemIndex(this.files, roots, ALL_WORKFLOWS, isLeftOut);
    this.search = new SearchIndex(this.files, roots, isLeftOut);
    this.checks = new ProjectChecks(this, isLeftOut);
  }

  get label(): string {
    const below = pathInside(this.workspaceFolder.uri.fsPath, this.folder);
    if (below === undefined) return basename(this.folder);
    const several = (vscode.workspace.workspaceFolders?.length ?? 0) > 1;
    return below === ''
      ? this.workspaceFolder.name
      : several
        ? `${this.workspaceFolder.name}/${below}`
        : below;
  }

  /** False for a workspace folder that uses no workflow. */
  get isInUse(): boolean {
    return this.roots.length > 0 || this.items.length > 0;
  }

  /** The folders that its items are read from, whether they exist or not. */
  get watched(): string[] {
    return [...this.roots, ...COMPANION_FOLDERS];
  }

  /** What a tree has a top row for: its roots, or without one the home of its items. */
  get shownRoots(): readonly string[] {
    return this.roots.length > 0 ? this.roots : this.items.slice(0, 1).map(({ root }) => root);
  }

  /** Work that needs no root is shown beside that of the first. */
  shownRootOf({ root }: Item): string {
    return this.roots.includes(root) ? root : (this.shownRoots[0] ?? root);
  }

  get settings(): Settings {
    return settingsFor(this.workspaceFolder.uri);
  }

  uriOf(path: string): vscode.Uri {
    return vscode.Uri.file(join(this.folder, path));
  }

  /** The project's path for a file or folder that its items may be read from. */
  pathInRoot(uri: vscode.Uri): string | undefined {
    const path = uri.scheme === 'file' ? pathInside(this.folder, uri.fsPath) : undefined;
    return path !== undefined && this.watched.some((folder) => isWithin(path, folder)) ? path : undefined;
  }

  /** The item that a file belongs to: a finding for its own file, else the whole unit. */
  itemAt(path: string): Item | undefined {
    const items = this.index.itemsAt(path);
    return items.find((item) => item.documents.some((document) => document.path === path)) ?? items[0];
  }
}
