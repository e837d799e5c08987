import { homedir } from 'node:os';
import * as vscode from 'vscode';
import { today } from '../system/clock';
import { NodeFiles } from '../system/node-files';
import type { Settings } from '../workflows/workflow';
import { exclusionOf } from '../workspace/exclusion';
import { isRootName, ROOT_NAMES, type RootName } from '../workspace/roots';

/** Settings may come with a cloned repository, so none is trusted to have its declared type. */
function setting(name: string, scope?: vscode.Uri): unknown {
  return vscode.workspace.getConfiguration('stablehand', scope).get(name);
}

export function settingsFor(scope: vscode.Uri): Settings {
  const language = setting('documentLanguage', scope);
  return {
    today: today(),
    language: language === 'zh' || language === 'en' ? language : undefined,
    interfaceLanguage: vscode.env.language.startsWith('zh') ? 'zh' : 'en',
    home: new NodeFiles(homedir()),
  };
}

export function newRootName(scope: vscode.Uri): RootName {
  const name = setting('rootName', scope);
  return typeof name === 'string' && isRootName(name) ? name : ROOT_NAMES[0];
}

let widthNow: number | undefined;

/** Real titles are whole sentences. Uncut, they push the progress or the reason out of the sidebar. */
export function titleWidth(): number {
  if (widthNow === undefined) {
    const columns = setting('titleWidth');
    widthNow = typeof columns === 'number' && columns >= 10 ? columns : Infinity;
    // Reading a setting is slow, and every row of a tree asks.
    queueMicrotask(() => (widthNow = undefined));
  }
  return widthNow;
}

export function showsMentionLens(scope: vscode.Uri): boolean {
  return setting('mentionLens', scope) !== false;
}

/** Tests paths relative to the workspace folder. */
export function exclusionFor(folder: vscode.WorkspaceFolder): (path: string) => boolean {
  const globs = setting('exclude', folder.uri);
  return exclusionOf(Array.isArray(globs) ? globs.filter((glob) => typeof glob === 'string') : []);
}
