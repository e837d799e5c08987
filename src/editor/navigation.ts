import * as vscode from 'vscode';
import { pathInside } from '../system/paths';
import { isMarkdown, isYaml } from '../workspace/files';
import type { Place } from '../workspace/problem';
import type { OpenProject } from './projects/open-project';

export function openCommand(title: string, project: OpenProject, place: Place): vscode.Command {
  return { title, command: 'stablehand.open', arguments: [project, place] };
}

export async function openPlace(
  project: OpenProject,
  { file, line }: Place,
  options: vscode.TextDocumentShowOptions = {},
): Promise<void> {
  const uri = project.uriOf(file);
  const snapshot = project.snapshot();
  const entry = snapshot.entry(file);
  if (!entry || pathInside(project.folder, uri.fsPath) === undefined) return;
  if (entry.isFolder) {
    await vscode.commands.executeCommand('revealInExplorer', uri);
    return;
  }
  const selection = new vscode.Range(line - 1, 0, line - 1, 0);
  const source = isMarkdown(file) || isYaml(file) ? snapshot.source(file) : undefined;
  const isOpen = vscode.workspace.textDocuments.some((document) => document.uri.fsPath === uri.fsPath);
  // The editor would take it for UTF-8, and spoil it at the next save.
  if (source?.encoding.charset === 'gb18030' && !isOpen)
    await vscode.workspace.openTextDocument(uri, { encoding: 'gb18030' });
  await vscode.commands.executeCommand('vscode.open', uri, { selection, ...options });
}
