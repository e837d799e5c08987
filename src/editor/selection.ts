// The lines that are selected in a text editor.
import * as vscode from 'vscode';
import { pathFrom } from '../system/paths';
import { anchorOf, type Excerpt } from '../workflows/common/excerpt';
import type { OpenProject } from './projects/open-project';

export function placeOf({ document, selection }: vscode.TextEditor, { folder }: OpenProject): string {
  return anchorOf({ path: pathFrom(folder, document.uri.fsPath), ...lineNumbersOf(selection) });
}

/** The selection must not be empty. */
export function linesSelected({ document, selection }: vscode.TextEditor): Omit<Excerpt, 'path'> {
  const { first, last } = lineNumbersOf(selection);
  const range = new vscode.Range(selection.start.with({ character: 0 }), document.lineAt(last - 1).range.end);
  return { first, last, code: document.getText(range) };
}

function lineNumbersOf({ start, end }: vscode.Range): Pick<Excerpt, 'first' | 'last'> {
  // Whole lines are selected up to the start of the next.
  return { first: start.line + 1, last: end.character === 0 ? end.line : end.line + 1 };
}
