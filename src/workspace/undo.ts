import { t } from '@vscode/l10n';
import { sha256 } from '../text/digest';
import { invertEdits, type TextEdit } from '../text/edits';
import { fileName } from './files';
import { editFile, planOf, refuse, type FileChange, type Plan, type Refusal } from './plan';
import { topOf } from './problem';
import type { Snapshot } from './snapshot';
import { Source } from './source';

export interface UndoFile {
  readonly path: string;
  /** Of the text that the action left. Text, not bytes, so a buffer may be saved in between. */
  readonly digest: string;
  /** Null when the action created the file. */
  readonly edits: readonly TextEdit[] | null;
}

export interface UndoRecord {
  readonly title: string;
  /** Milliseconds since the epoch, to find the last action among several projects. */
  readonly time: number;
  readonly files: readonly UndoFile[];
  readonly createdFolders: readonly string[];
}

export function undoFilesOf({ changes }: Plan): UndoFile[] {
  return changes.map(({ path, before, after, edits }) => ({
    path,
    digest: sha256(after ? new Source(path, after).text : ''),
    edits: before && invertEdits(new Source(path, before).text, edits),
  }));
}

export function planUndo(snapshot: Snapshot, record: UndoRecord | undefined): Plan | Refusal {
  if (!record) return refuse(t('There is nothing to undo.'));
  const changes = record.files.map(({ path, digest, edits }): FileChange | Refusal | undefined => {
    const source = snapshot.source(path);
    if (source.unreadable || sha256(source.text) !== digest) {
      const at = snapshot.entry(path) && topOf(path);
      return refuse(t('"{0}" cannot be undone: {1} has changed since.', record.title, fileName(path)), at);
    }
    if (edits) return editFile(source, edits, t('restore'));
    return { kind: 'change', path, before: source.bytes, after: null, edits: [], description: t('remove') };
  });
  return planOf({ title: t('Undo "{0}"', record.title) }, changes);
}
