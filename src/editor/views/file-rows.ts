import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { roleLabel } from '../../guidance/labels';
import { isNotesPath } from '../../workflows/review/notes-file';
import { fileName, isMarkdown, joinPath } from '../../workspace/files';
import type { ItemDocument } from '../../workspace/item';
import { topOf } from '../../workspace/problem';
import { openCommand } from '../navigation';
import type { OpenProject } from '../projects/open-project';
import { childRow, type Row } from './row';

/** A file by its role, or by its name if it has none. A folder is listed only when it is expanded. */
export function fileRow(parent: Row, project: OpenProject, { path, role, isFolder }: ItemDocument): Row {
  const shared = { resourceUri: project.uriOf(path), tooltip: path };
  if (isFolder) {
    const children = (row: Row): Row[] =>
      filesIn(project, path).map((document) => fileRow(row, project, document));
    return childRow(parent, path, {
      ...shared,
      label: fileName(path),
      iconPath: vscode.ThemeIcon.Folder,
      children,
    });
  }
  const label = roleLabel(role) ?? fileName(path);
  return childRow(parent, path, {
    ...shared,
    label,
    iconPath: vscode.ThemeIcon.File,
    contextValue: isMarkdown(path) && !isNotesPath(path) ? 'reviewable' : undefined,
    command: openCommand(t('Open'), project, topOf(path)),
  });
}

export function filesIn(project: OpenProject, folder: string): ItemDocument[] {
  return project
    .snapshot()
    .list(folder)
    .filter(({ name }) => !name.startsWith('.'))
    .map(({ name, isFolder }) => ({ path: joinPath(folder, name), role: undefined, isFolder }))
    .sort((a, b) => Number(b.isFolder) - Number(a.isFolder));
}
