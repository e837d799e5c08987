import { anchorOf } from '../workflows/review/anchor';
import { notesFileOf, readNotes, type Note } from '../workflows/review/notes-file';
import type { Snapshot } from '../workspace/snapshot';

export interface ListedNote extends Pick<Note, 'section' | 'quote' | 'text' | 'resolved'> {
  readonly number: number;
  /** Where its passage stands now. */
  readonly line: number | null;
  /** Its passage is gone. */
  readonly outdated: boolean;
}

/** The review notes on one document, as the command line and the MCP server give them. */
export function listNotes(snapshot: Snapshot, path: string): ListedNote[] {
  return readNotes(notesFileOf(snapshot, path)).map((note, index) => {
    const { section, quote, text, resolved } = note;
    const line = anchorOf(snapshot.source(path), note)?.line ?? null;
    return {
      number: index + 1,
      section,
      quote,
      text,
      resolved,
      line,
      outdated: quote !== '' && line === null,
    };
  });
}
