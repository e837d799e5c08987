import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as vscode from 'vscode';
import type { Row } from '../../src/editor/views/row';
import type { RowTree } from '../../src/editor/views/row-tree';
import type { Parts } from '../../src/extension';
import type { Item } from '../../src/workspace/item';

/** A copy of examples/, shared by the whole suite: each test leaves it as it was. */
export const folder = vscode.workspace.workspaceFolders![0]!.uri.fsPath;

export const uriOf = (path: string) => vscode.Uri.file(join(folder, path));
export const bytesOf = (path: string) => readFileSync(join(folder, path));

export async function extension(): Promise<Parts> {
  const parts = await vscode.extensions.getExtension<Parts>('stablehand.stablehand')!.activate();
  await parts.projects.updated();
  return parts;
}

/** Waits, without polling, for the first event after which `look` finds something. */
export function when<T>(event: vscode.Event<unknown>, look: () => T | undefined | false): Promise<T> {
  return new Promise((resolve) => {
    const check = () => {
      const found = look();
      if (found === undefined || found === false) return;
      listener.dispose();
      resolve(found);
    };
    const listener = event(check);
    check();
  });
}

export async function untilItem(id: string, holds: (item: Item) => boolean = () => true): Promise<Item> {
  const { projects } = await extension();
  return when(projects.onDidChange, () =>
    projects.targets.map(({ item }) => item).find((item) => item.id === id && holds(item)),
  );
}

export async function untilGone(id: string): Promise<void> {
  const { projects } = await extension();
  await when(projects.onDidChange, () => projects.targets.every(({ item }) => item.id !== id));
}

/** Writes as another program would, behind the editor's back. */
export function write(path: string, content: string | Buffer): void {
  mkdirSync(dirname(join(folder, path)), { recursive: true });
  writeFileSync(join(folder, path), content);
}

export function remove(path: string): void {
  rmSync(join(folder, path), { recursive: true, force: true });
}

let units = 0;

/** A new approved feature, known to the extension once this resolves. It goes after the test. */
export async function addFeature(checklist: string | Buffer, root = '.codestable') {
  const name = `2026-01-01-trial-${++units}`;
  const unit = `${root}/features/${name}`;
  const paths = { design: `${unit}/design.md`, checklist: `${unit}/checklist.yaml` };
  write(paths.design, `---\nstatus: approved\nsummary: Trial ${units}\n---\n\nWe try it.\n`);
  write(paths.checklist, checklist);
  added.push(unit);
  // Told directly, since a watcher that is still starting misses changes; watching has its own tests.
  await vscode.commands.executeCommand('stablehand.refresh');
  await untilItem(`feature/${name}`);
  return { id: `feature/${name}`, unit, ...paths };
}

const added: string[] = [];

export async function cleanUp(): Promise<void> {
  while (vscode.window.tabGroups.all.some(({ tabs }) => tabs.length > 0)) {
    await vscode.commands.executeCommand('workbench.action.revertAndCloseActiveEditor');
  }
  const gone = added.splice(0);
  gone.forEach(remove);
  await vscode.commands.executeCommand('stablehand.refresh');
  const { projects } = await extension();
  await when(
    projects.onDidChange,
    () => projects.targets.length > 0 && projects.targets.every(({ item }) => !gone.includes(item.path)),
  );
}

/** The rows below the one reached by these beginnings of labels. */
export function rowsAt(tree: RowTree, ...path: string[]): Row[] {
  return path.reduce((rows, label) => tree.getChildren(rowCalled(rows, label)), tree.getChildren());
}

export function rowCalled(rows: readonly Row[], start: string): Row {
  return (
    rows.find((row) => labelOf(row).startsWith(start)) ??
    assert.fail(`No row "${start}" in ${rows.map(labelOf).join(', ')}`)
  );
}

export const labelOf = ({ label }: Row) => (typeof label === 'string' ? label : (label?.label ?? ''));

export async function lensesOf(path: string): Promise<vscode.CodeLens[]> {
  await vscode.workspace.openTextDocument(uriOf(path));
  return vscode.commands.executeCommand<vscode.CodeLens[]>('vscode.executeCodeLensProvider', uriOf(path));
}

export async function run(command: vscode.Command | undefined): Promise<void> {
  assert.ok(command);
  await vscode.commands.executeCommand(command.command, ...(command.arguments ?? []));
}

/** Clicks the Nth lens with this title. */
export async function clickLens(path: string, title: string, index = 0): Promise<void> {
  await run((await lensesOf(path)).filter(({ command }) => command?.title === title)[index]?.command);
}

export async function configure(section: string, value: unknown): Promise<void> {
  await vscode.workspace.getConfiguration().update(section, value, vscode.ConfigurationTarget.Global);
}
