import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import * as vscode from 'vscode';
import { isDocument } from '../../rules/documents';
import { pathInside } from '../../system/paths';
import { parentPath } from '../../workspace/files';
import { isRootName } from '../../workspace/roots';
import { OwnWatches } from './own-watches';
import type { OpenProject } from './open-project';
import type { Projects } from './projects';

/** Tells `projects` what changes on disk, in unsaved buffers and in the settings. */
export function watchFiles(projects: Projects): vscode.Disposable {
  const changed = (uri: vscode.Uri): void => {
    const found = projects.locate(uri);
    // On Windows a folder "changes" with its content, which would make every unit in it stale.
    if (found && (found.path.split('/').length > 2 || isDocument(found.path)))
      projects.invalidate(found.project, found.path);
  };
  const cameOrWent = (uri: vscode.Uri): void => {
    const found = projects.locate(uri);
    if (found) projects.invalidate(found.project, found.path);
    // A deleted or renamed folder is reported alone, and may have held whole roots.
    for (const project of projects.known) {
      const held = heldBy(uri, project);
      for (const folder of held) projects.invalidate(project, folder);
      if (held.length > 0) projects.adopt(project.folder, project.workspaceFolder);
    }
  };
  const created = (uri: vscode.Uri): void => {
    const holdsWork = projects.known.some((project) => heldBy(uri, project).length > 0);
    if (holdsWork || projects.locate(uri)) ownWatches.add(uri.fsPath);
    cameOrWent(uri);
    const folder = projects.locate(uri) ? undefined : vscode.workspace.getWorkspaceFolder(uri);
    const parts = folder && pathInside(folder.uri.fsPath, uri.fsPath)?.split('/');
    if (!folder || !parts) return;
    const rootAt = parts.findLastIndex(isRootName);
    projects.searchBelow(folder, (rootAt < 0 ? parts : parts.slice(0, rootAt)).join('/'));
  };
  const deleted = (uri: vscode.Uri): void => {
    if (!existsSync(uri.fsPath)) ownWatches.remove(uri.fsPath);
    cameOrWent(uri);
  };
  // A branch switch is reported in batches of hundreds.
  let isDisposed = false;
  const inTurn = (handle: (uri: vscode.Uri) => void) => (uri: vscode.Uri) => {
    projects.events.add(() => {
      if (!isDisposed) handle(uri);
    });
  };
  const ownWatches = new OwnWatches((path, isNewOrGone) => {
    inTurn(isNewOrGone ? (existsSync(path) ? created : deleted) : changed)(vscode.Uri.file(path));
  });
  const watch = (pattern: vscode.GlobPattern): vscode.Disposable => {
    const watcher = vscode.workspace.createFileSystemWatcher(pattern);
    return vscode.Disposable.from(
      watcher.onDidCreate(inTurn(created)),
      watcher.onDidChange(inTurn(changed)),
      watcher.onDidDelete(inTurn(deleted)),
      watcher,
    );
  };

  // A root above the workspace folder is outside what the editor watches by itself.
  const outside = new Map<string, vscode.Disposable>();
  const watchOutside = (): void => {
    const roots = projects.known.flatMap((project) => project.watched.map((root) => project.uriOf(root)));
    for (const root of roots.filter(
      (uri) =>
        !outside.has(uri.fsPath) && !vscode.workspace.getWorkspaceFolder(uri) && existsSync(uri.fsPath),
    )) {
      outside.set(root.fsPath, watch(new vscode.RelativePattern(root, '**')));
    }
  };

  // The event for a new root comes before that root is known.
  const started = Date.now();
  const seen = new WeakSet<object>();
  const watchNewRoots = (): void => {
    for (const project of projects.all.filter((each) => !seen.has(each))) {
      seen.add(project);
      for (const root of project.roots) {
        const { fsPath } = project.uriOf(root);
        if (!existsSync(fsPath) || statSync(fsPath).ctimeMs < started) continue;
        ownWatches.add(fsPath);
        projects.invalidate(project, root);
      }
    }
  };

  const watchOpenWork = (): void => {
    for (const { folder, roots, items } of projects.all) {
      for (const root of roots) ownWatches.ensure(join(folder, root), 1);
      for (const item of items) {
        if (!item.next || seen.has(item)) continue;
        seen.add(item);
        ownWatches.ensure(join(folder, parentPath(item.next.at.file)), 0);
      }
    }
  };

  return vscode.Disposable.from(
    watch('**'),
    ownWatches,
    projects.onDidChange(watchNewRoots),
    projects.onDidChange(watchOpenWork),
    projects.onDidChange(watchOutside),
    new vscode.Disposable(() => {
      isDisposed = true;
      vscode.Disposable.from(...outside.values()).dispose();
    }),
    vscode.workspace.onDidChangeTextDocument(({ document }) => {
      changed(document.uri);
    }),
    vscode.workspace.onDidCloseTextDocument((document) => {
      changed(document.uri);
    }),
    vscode.workspace.onDidChangeWorkspaceFolders(() => {
      projects.reload();
    }),
    vscode.workspace.onDidChangeConfiguration((event) => {
      if (event.affectsConfiguration('stablehand.exclude')) projects.reload();
    }),
  );
}

function heldBy(folder: vscode.Uri, project: OpenProject): string[] {
  return project.watched.filter(
    (path) => pathInside(folder.fsPath, project.uriOf(path).fsPath) !== undefined,
  );
}
