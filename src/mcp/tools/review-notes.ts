import { t } from '@vscode/l10n';
import * as z from 'zod/mini';
import { Refused, type Session } from '../../cli/session';
import { listNotes, type ListedNote } from '../../guidance/note-list';
import { sha256 } from '../../text/digest';
import { resolveNote } from '../../workflows/review/notes';
import { isMarkdown } from '../../workspace/files';
import type { Item } from '../../workspace/item';
import { pageNumber, pageOf } from '../paging';
import { described, itemId, optional, tool } from '../tool';
import { apply } from './apply';

interface ItemNote extends ListedNote {
  readonly file: string;
  /** Unlike its number, it never comes to name another note, on this document or another. */
  readonly key: string;
}

function notesOn({ project }: Session, item: Item): ItemNote[] {
  const snapshot = project.snapshot();
  const documents = new Set([item.at.file, ...item.documents.map(({ path }) => path)].filter(isMarkdown));
  return [...documents].flatMap((file) =>
    listNotes(snapshot, file).map((note) => ({ ...note, file, key: sha256(file + note.id).slice(0, 8) })),
  );
}

export const reviewNotes = tool({
  name: 'review_notes',
  description: "The person's open review notes on an item's documents.",
  writes: false,
  input: { id: itemId, all: optional(z.boolean(), 'Include resolved ones'), page: pageNumber },
  run: (session, { id, all, page }) => {
    const wanted = notesOn(session, session.item(id)).filter(({ resolved }) => all === true || !resolved);
    const [notes, paging] = pageOf(wanted, page);
    // One id for the item and one key for the note, so that neither is taken for the other.
    return { notes: notes.map((note) => ({ ...note, id: undefined, number: undefined })), ...paging };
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
    const note = notesOn(session, item).find((each) => each.key === key);
    if (!note)
      throw new Refused({
        message: t('{0} has no such note, or it was edited. Read the notes again.', item.id),
      });
    return apply(session, resolveNote(note.file, note.id, true), item);
  },
});
