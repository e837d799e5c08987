import * as vscode from 'vscode';
import type { Span } from '../../text/edits';
import type { Problem } from '../../workspace/problem';
import { ROOT_NAMES } from '../../workspace/roots';
import type { Source } from '../../workspace/source';

export const DOCUMENTS: vscode.DocumentSelector = {
  scheme: 'file',
  pattern: `**/{${ROOT_NAMES.join(',')}}/**/*.{md,markdown,yaml,yml}`,
};

export function rangeOf({
  line,
  column = 1,
  endLine = line,
  endColumn = column,
}: Pick<Problem, 'line' | 'column' | 'endLine' | 'endColumn'>): vscode.Range {
  return new vscode.Range(line - 1, column - 1, endLine - 1, endColumn - 1);
}

// By line and column, since the editor evens out line ends and its offsets may not be the file's.

export function spanRange(source: Source, span: Span): vscode.Range {
  return rangeOf(source.rangeOf(span));
}

export function offsetOf(source: Source, { line, character }: vscode.Position): number {
  return (source.lines.startOf(line + 1) ?? source.text.length) + character;
}
