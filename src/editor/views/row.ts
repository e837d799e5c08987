import * as vscode from 'vscode';
import type { EntryRef } from '../../workflows/checklist/mark';
import type { Item } from '../../workspace/item';
import type { OpenProject } from '../projects/open-project';

export interface RowDetails extends Omit<vscode.TreeItem, 'id' | 'collapsibleState'> {
  /** Made on demand, since most rows are never expanded. */
  readonly children?: (row: Row) => Row[];
  readonly expanded?: boolean;
  /** What a command on this row acts on. */
  readonly project?: OpenProject;
  readonly root?: string;
  readonly item?: Item;
  readonly entry?: EntryRef;
}

export interface Row extends RowDetails, vscode.TreeItem {
  readonly id: string;
  readonly parent: Row | undefined;
}

/** Rows are rebuilt on every change; the id is what lets the editor keep selection and expansion. */
export function makeRow(parent: Row | undefined, id: string, details: RowDetails): Row {
  const { None, Collapsed, Expanded } = vscode.TreeItemCollapsibleState;
  const collapsibleState = details.children ? (details.expanded ? Expanded : Collapsed) : None;
  return { ...details, id, parent, collapsibleState };
}

export function childRow(parent: Row, key: string, details: RowDetails): Row {
  return makeRow(parent, `${parent.id}/${key}`, details);
}

export function icon(name: string, color?: string): vscode.ThemeIcon {
  return new vscode.ThemeIcon(name, color === undefined ? undefined : new vscode.ThemeColor(color));
}
