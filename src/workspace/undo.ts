import { isAscii } from 'node:buffer';
import { t } from '@vscode/l10n';
import { sha256 } from '../text/digest';
import { oneLine } from '../text/display';
import { applyEdits, invertEdits, type TextEdit } from '../text/edits';
import { iconv } from '../text/libraries';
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
  /** Set for GB18030, which no longer shows once an action has left only ASCII. */
  readonly wasGb18030?: boolean;
}

export interface UndoRecord {
  readonly title: string;
  /** Milliseconds since the epoch, to find the last action among several projects. */
  readonly time: number;
  readonly files: readonly UndoFile[];
  readonly createdFolders: readonly string[];
}

export function undoFilesOf({ changes }: Plan): UndoFile[] {
  return changes.map(({ path, before, after, edits }) => {
    const original = before && new Source(path, before);
    return {
      path,
      digest: sha256(after ? new Source(path, after).text : ''),
      edits: original && invertEdits(original.text, edits),
      ...(original?.encoding.charset === 'gb18030' && { wasGb18030: true }),
    };
  });
}

export function planUndo(snapshot: Snapshot, record: UndoRecord | undefined): Plan | Refusal {
  if (!record) return refuse(t('There is nothing to undo.'));
  const title = oneLine(record.title);
  const changes = record.files.map(
    ({ path, digest, edits, wasGb18030 }): FileChange | Refusal | undefined => {
      const source = snapshot.source(path);
      if (source.unreadable || sha256(source.text) !== digest || !fit(edits ?? [], source.text)) {
        const at = snapshot.entry(path) && topOf(path);
        return refuse(
          t('"{0}" cannot be undone: {1} has changed since.', title, oneLine(fileName(path))),
          at,
        );
      }
      if (!edits)
        return {
          kind: 'change',
          path,
          before: source.bytes,
          after: null,
          edits: [],
          description: t('remove'),
        };
      const change = editFile(source, edits, t('restore'));
      if (change?.kind !== 'change' || !wasGb18030 || !isAscii(source.bytes)) return change;
      return { ...change, after: iconv().encode(applyEdits(source.text, edits), 'gb18030') };
    },
  );
  return planOf({ title: t('Undo "{0}"', title) }, changes);
}

/** A history that came with a clone may hold any edits. */
function fit(edits: readonly TextEdit[], text: string): boolean {
  return edits.every(
    ({ start, end }, index) => start <= end && end <= (edits[index + 1]?.start ?? text.length),
  );
}
