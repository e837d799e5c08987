import { join } from 'node:path';
import * as vscode from 'vscode';
import { projectFolderAsWritten } from '../../system/find-project';
import { NodeFiles } from '../../system/node-files';
import { pathInside } from '../../system/paths';
import { ownTurn } from '../../system/pause';
import { joinPath } from '../../workspace/files';
import { rootsIn, searchForRoots } from '../../workspace/roots';
import { log } from '../log';
import { showFailure } from '../messages';
import { exclusionFor } from '../settings';
import { OpenProject, type Target } from './open-project';
import { paced, PacedQueue } from './pacing';
import { TaskQueue } from './task-queue';

/** Gathers the events of one write into one update. */
const GATHER_MS = 5;

/** The projects of the open workspace: finds them, keeps their indexes fresh, and says when they change. */
export class Projects implements vscode.Disposable {
  private readonly changes = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changes.event;
  private readonly byFolder = new Map<string, OpenProject>();
  /** The folders that are projects even without a root. */
  private readonly tops = new Set<string>();
  // Two queues, so that the search of a large repository does not hold up the projects found so far.
  private readonly searches = new TaskQueue(GATHER_MS, showFailure);
  private readonly updates = new TaskQueue(GATHER_MS, showFailure);
  /** The watchers' events. An update waits for them, or it would run again for every few. */
  readonly events = new PacedQueue(showFailure);
  private generation = 0;
  private searched = false;
  /** True from a call of `reload` until the old projects are forgotten. */
  private reloading = false;

  /** Those that use some workflow. */
  get all(): OpenProject[] {
    return this.known.filter(({ isInUse }) => isInUse);
  }

  /** Also the project of each workspace folder that uses no workflow yet. */
  get known(): OpenProject[] {
    return [...this.byFolder.values()].sort(
      (a, b) => a.workspaceFolder.index - b.workspaceFolder.index || a.folder.localeCompare(b.folder),
    );
  }

  get targets(): Target[] {
    return this.all.flatMap((project) => project.items.map((item) => ({ project, item })));
  }

  /** The project that has this file in one of its roots. */
  locate(uri: vscode.Uri): { project: OpenProject; path: string } | undefined {
    for (const project of this.byFolder.values()) {
      const path = project.pathInRoot(uri);
      if (path !== undefined) return { project, path };
    }
    return undefined;
  }

  /** Each project whose folder holds this file. In a monorepo there may be several. */
  holding(uri: vscode.Uri): { project: OpenProject; path: string }[] {
    return this.all.flatMap((project) => {
      const path = uri.scheme === 'file' ? pathInside(project.folder, uri.fsPath) : undefined;
      return path === undefined ? [] : [{ project, path }];
    });
  }

  /** Forgets everything and reads the workspace again. The work starts after the caller returns. */
  reload(): void {
    const generation = ++this.generation;
    this.reloading = true;
    this.searches.add('reload', async () => {
      const folders = (vscode.workspace.workspaceFolders ?? []).filter(({ uri }) => uri.scheme === 'file');
      this.searched = false;
      this.reloading = false;
      this.byFolder.clear();
      this.tops.clear();
      for (const folder of folders) {
        const top = projectFolderAsWritten(folder.uri.fsPath);
        this.tops.add(top);
        this.adopt(top, folder);
      }
      for (const folder of folders) await this.search(folder, '', generation);
      this.searched = true;
      this.scheduleUpdate();
    });
  }

  /** Looks for roots in and below a folder that has appeared. */
  searchBelow(folder: vscode.WorkspaceFolder, start: string): void {
    this.searches.add(`${folder.index}/${start}`, () => this.search(folder, start, this.generation));
  }

  /** Takes in the roots that a folder has now: as a new project, a changed one, or none. */
  adopt(folder: string, workspaceFolder: vscode.WorkspaceFolder): void {
    const isExcluded = exclusionFor(workspaceFolder);
    const offset = pathInside(workspaceFolder.uri.fsPath, folder) ?? '';
    const roots = rootsIn(new NodeFiles(folder)).filter((root) => !isExcluded(joinPath(offset, root)));
    const isProject = roots.length > 0 || this.tops.has(folder);
    if (this.byFolder.get(folder)?.roots.join() === (isProject ? roots.join() : undefined)) return;

    this.byFolder.delete(folder);
    if (isProject) {
      const project = new OpenProject(folder, roots, workspaceFolder);
      this.byFolder.set(folder, project);
      // The watcher reports whatever this puts back.
      project.writer.recover().catch(showFailure);
    }
    this.scheduleUpdate();
  }

  invalidate(project: OpenProject, path: string): void {
    const current = this.byFolder.get(project.folder);
    current?.index.invalidate(path);
    current?.checks.invalidate(path);
    current?.search.invalidate(path);
    this.scheduleUpdate();
  }

  /** Resolves once the changes known so far show in the items. */
  async updated(): Promise<void> {
    if (this.reloading || (!this.searched && this.all.length === 0)) await this.searches.idle();
    await this.updates.idle();
  }

  dispose(): void {
    this.generation++;
    this.searches.dispose();
    this.updates.dispose();
    this.changes.dispose();
  }

  private search(folder: vscode.WorkspaceFolder, start: string, generation: number): Promise<void> {
    const top = folder.uri.fsPath;
    const visits = searchForRoots(new NodeFiles(top), start, exclusionFor(folder));
    return paced(
      visits,
      () => generation === this.generation,
      (visit) => {
        if (visit.roots.length > 0) this.adopt(join(top, visit.folder), folder);
      },
    );
  }

  private scheduleUpdate(): void {
    this.updates.add('update', async () => {
      await this.events.idle();
      for (const project of this.known) {
        await paced(project.index.update(), () => this.byFolder.get(project.folder) === project);
        project.items = project.index.items;
        if (!project.loaded)
          log().info(`Read ${project.items.length} items in ${project.folder}`, project.roots);
        project.loaded = true;
      }
      // The listeners rebuild their rows, which fills a slice by itself.
      await ownTurn();
      const state = this.all.length > 0 ? 'ready' : this.searched ? 'empty' : 'loading';
      void vscode.commands.executeCommand('setContext', 'stablehand.state', state);
      const hasRoot = this.all.some(({ roots }) => roots.length > 0);
      void vscode.commands.executeCommand('setContext', 'stablehand.hasRoot', hasRoot);
      this.changes.fire();
    });
  }
}
