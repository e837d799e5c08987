import { t } from '@vscode/l10n';
import * as z from 'zod/mini';
import { Refused } from '../../cli/failures';
import { listNotes } from '../../guidance/note-list';
import { sha256 } from '../../text/digest';
import { resolveNote } from '../../workflows/review/notes';
import { notesFileOf, readNotes } from '../../workflows/review/notes-file';
import { isMarkdown } from '../../workspace/files';
import type { Item } from '../../workspace/item';
import type { Snapshot } from '../../workspace/snapshot';
import { pageNumber, pageOf } from '../paging';
import { described, itemId, optional, tool } from '../tool';
import { apply } from './apply';

function documentsOf({ at, documents }: Item): string[] {
  return [...new Set([at.file, ...documents.map(({ path }) => path)].filter(isMarkdown))];
}

/** Unlike its number, a note's key never comes to name another note, on this document or another. */
function keyedNotes(snapshot: Snapshot, file: string): { file: string; id: string; key: string }[] {
  return readNotes(notesFileOf(snapshot, file)).map(({ id }) => ({
    file,
    id,
    key: sha256(file + id).slice(0, 8),
  }));
}

export const reviewNotes = tool({
  name: 'review_notes',
  description: "The person's open review notes on an item's documents.",
  writes: false,
  input: { id: itemId, all: optional(z.boolean(), 'Include resolved ones'), page: pageNumber },
  run: (session, { id, all, page }) => {
    const snapshot = session.project.snapshot();
    const found = documentsOf(session.item(id)).flatMap((file) => {
      const keyed = keyedNotes(snapshot, file);
      return listNotes(snapshot, file).map(({ number, ...note }) => ({
        key: keyed[number - 1]?.key,
        file,
        ...note,
      }));
    });
    const [notes, paging] = pageOf(
      found.filter(({ resolved }) => all === true || !resolved),
      page,
    );
    return { notes, ...paging };
  },
});

export const resolve = tool({
  name: 'resolve_note',
  description:
    'Tick a review note after revising the document for it. If you disagree, leave it open and say why.',
  writes: true,
  input: { id: itemId, key: described(z.string(), 'From review_notes') },
  run: (session, { id, key }) => {
    const item = session.item(id);
    const snapshot = session.project.snapshot();
    const note = documentsOf(item)
      .flatMap((file) => keyedNotes(snapshot, file))
      .find((each) => each.key === key);
    if (!note)
      throw new Refused({
        message: t('{0} has no such note, or it was edited. Read the notes again.', item.id),
      });
    return apply(session, resolveNote(note.file, note.id, true), item);
  },
});
