import * as vscode from 'vscode';
import { pathInside } from '../../system/paths';
import type { FileChange } from '../../workspace/plan';
import { StaleError, type Buffers } from '../../workspace/writer';

export class EditorBuffers implements Buffers {
  constructor(private readonly folder: string) {}

  /** The project's documents with unsaved edits, by path. */
  get unsaved(): Map<string, vscode.TextDocument> {
    const documents = new Map<string, vscode.TextDocument>();
    for (const document of vscode.workspace.textDocuments) {
      const path =
        document.isDirty && document.uri.scheme === 'file'
          ? pathInside(this.folder, document.uri.fsPath)
          : undefined;
      if (path !== undefined) documents.set(path, document);
    }
    return documents;
  }

  textOf(path: string): string | undefined {
    return this.unsaved.get(path)?.getText();
  }

  async edit(changes: readonly FileChange[]): Promise<void> {
    const edit = new vscode.WorkspaceEdit();
    for (const { path, before, edits } of changes) {
      const document = this.unsaved.get(path);
      if (!document || document.getText() !== before?.toString()) throw new StaleError(path);
      for (const { start, end, text } of edits) {
        edit.replace(
          document.uri,
          new vscode.Range(document.positionAt(start), document.positionAt(end)),
          text,
        );
      }
    }
    // The editor rejects the edit if the person typed in the meantime.
    if (!(await vscode.workspace.applyEdit(edit))) throw new StaleError(changes[0]?.path ?? '');
  }
}
