import { join } from 'node:path';
import type { TextEdit } from '../text/edits';
import type { UndoFile, UndoRecord } from '../workspace/undo';
import { areMoves } from './move-entry';
import { isCount, isPath, isText, listOf, orNull, readStored, shaped, writeStored } from './stored-json';

const KEPT_ACTIONS = 50;

const isEdit = shaped<TextEdit>({ start: isCount, end: isCount, text: isText });
const isFile = shaped<UndoFile>({ path: isPath, digest: isText, edits: orNull(listOf(isEdit)) });
const isHistory = listOf(
  shaped<UndoRecord>({
    title: isText,
    time: isCount,
    files: listOf(isFile),
    createdFolders: listOf(isPath),
    moves: areMoves,
  }),
);

/** The actions that can be undone, on disk so that the editor and the command line share them. */
export class History {
  private readonly path: string;

  constructor(scratch: string) {
    this.path = join(scratch, 'undo.json');
  }

  get records(): readonly UndoRecord[] {
    return readStored(this.path, isHistory) ?? [];
  }

  push(record: UndoRecord): void {
    writeStored(this.path, [...this.records, record].slice(-KEPT_ACTIONS));
  }

  pop(): void {
    writeStored(this.path, this.records.slice(0, -1));
  }
}
