import { isAscii } from 'node:buffer';
import { t } from '@vscode/l10n';
import { sha256 } from '../text/digest';
import { oneLine } from '../text/display';
import { applyEdits, invertEdits, type TextEdit } from '../text/edits';
import { iconv } from '../text/libraries';
import { fileName } from './files';
import { editFile, isMove, movedPath, moveFile, movesOf, planOf, refuse } from './plan';
import type { FileChange, Move, Plan, Refusal } from './plan';
import { topOf } from './problem';
import type { Snapshot } from './snapshot';
import { Source } from './source';

export interface UndoFile {
  /** Where the action left it. */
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
  readonly moves?: readonly Move[];
}

/** What Undo needs of a plan. Call it before the plan is written, with the snapshot that it was made from. */
export function undoStepsOf({ changes }: Plan, snapshot: Snapshot): Pick<UndoRecord, 'files' | 'moves'> {
  const moves = movesOf(changes);
  const written = changes.filter((change) => !isMove(change));
  const files = written.map(({ path, before, after, edits }): UndoFile => {
    const original = before && new Source(path, before);
    return {
      path: movedPath(path, moves),
      digest: sha256(after ? new Source(path, after).text : ''),
      edits: original && invertEdits(original.text, edits),
      ...(original?.encoding.charset === 'gb18030' && { wasGb18030: true }),
    };
  });
  if (moves.length === 0) return { files };

  // A document that was edited in its new place may have links that hold only there.
  const edited = new Set(written.map(({ path }) => path));
  for (const { from, to } of moves) {
    const source = edited.has(from) ? undefined : snapshot.source(from);
    if (source && !source.unreadable) files.push({ path: to, digest: sha256(source.text), edits: [] });
  }
  return { files, moves };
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
      if (edits.length === 0) return undefined;
      const change = editFile(source, edits, t('restore'));
      if (change?.kind !== 'change' || !wasGb18030 || !isAscii(source.bytes)) return change;
      return { ...change, after: iconv().encode(applyEdits(source.text, edits), 'gb18030') };
    },
  );
  const movesBack = (record.moves ?? []).map(({ from, to }) => {
    const move = moveFile(snapshot, to, from);
    return move.kind === 'refusal'
      ? refuse(t('"{0}" cannot be undone. {1}', title, oneLine(move.message)))
      : move;
  });
  return planOf({ title: t('Undo "{0}"', title) }, [...changes, ...movesBack]);
}

/** A history that came with a clone may hold any edits. */
function fit(edits: readonly TextEdit[], text: string): boolean {
  return edits.every(
    ({ start, end }, index) => start <= end && end <= (edits[index + 1]?.start ?? text.length),
  );
}
