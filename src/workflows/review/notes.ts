// The actions on a document's review notes.
import { t } from '@vscode/l10n';
import { bodyRevision } from '../../text/digest';
import { oneLine } from '../../text/display';
import { insertAt, type TextEdit } from '../../text/edits';
import { renderFrontmatter } from '../../text/frontmatter';
import { lineEndAt } from '../../text/lines';
import { escapeMarkdown } from '../../text/markdown/inline';
import { fileName } from '../../workspace/files';
import { createFile, editFile, planOf, refuse, type Action } from '../../workspace/plan';
import type { Snapshot } from '../../workspace/snapshot';
import type { Source } from '../../workspace/source';
import { changeDocument } from '../common/change-document';
import { languageOf } from '../common/root-style';
import { anchorOf } from './anchor';
import { MARK_OFFSET, notesFileOf, notesPathOf, readNotes, renderNote, renderNoteText } from './notes-file';
import type { Note, NoteContent } from './notes-file';

const LONGEST_QUOTE = 600;
const TITLE = { zh: '评审意见', en: 'Review notes' };

export type NewNote = Omit<NoteContent, 'section'>;

export function addNote(path: string, { quote: selected, line, text }: NewNote): Action {
  return (snapshot) => {
    if (text.trim() === '') return refuse(t('The note is empty.'));
    const document = snapshot.source(path);
    const quote = Array.from(oneLine(selected)).slice(0, LONGEST_QUOTE).join('').trimEnd();
    const anchor = anchorOf(document, { quote, line });
    const section = anchor && anchor.section !== '' ? anchor.section : fileName(path);
    const entry = renderNote({
      section,
      line: quote === '' ? undefined : (anchor?.line ?? line),
      quote,
      text,
    });

    const title = t('Add a note on {0}', fileName(path));
    const file = notesFileOf(snapshot, path);
    if (file) {
      const gap = /^\s*$|\n\s*\n$/.test(file.text.slice(-8)) ? '' : file.text.endsWith('\n') ? '\n' : '\n\n';
      const addition = `${gap}${entry}\n`.replaceAll('\n', lineEndAt(file.text));
      return planOf({ title }, [editFile(file, [insertAt(file.text.length, addition)], t('add the note'))]);
    }
    const heading = `# ${TITLE[languageOf(document) ?? 'en']}: ${escapeMarkdown(fileName(path))}`;
    const content = `${renderFrontmatter({ doc_type: 'review-notes' })}${heading}\n\n${entry}\n`;
    return planOf({ title }, [createFile(snapshot, notesPathOf(path), content, t('add the note'))]);
  };
}

export function editNote(path: string, id: string, text: string): Action {
  if (text.trim() === '') return () => refuse(t('The note is empty.'));
  return onNote(path, id, t('Edit a note'), ({ headEnd, end }, file) => ({
    start: headEnd,
    end,
    text: renderNoteText(text).replaceAll('\n', lineEndAt(file.text, headEnd)),
  }));
}

export function resolveNote(path: string, id: string, resolved: boolean): Action {
  return onNote(path, id, resolved ? t('Resolve a note') : t('Reopen a note'), ({ start }) => ({
    start: start + MARK_OFFSET,
    end: start + MARK_OFFSET + 1,
    text: resolved ? 'x' : ' ',
  }));
}

export function deleteNote(path: string, id: string): Action {
  return onNote(path, id, t('Delete a note'), ({ start, end }, file) => ({
    start: file.text.slice(0, start).trimEnd().length,
    end,
    text: '',
  }));
}

function onNote(
  path: string,
  id: string,
  title: string,
  edit: (note: Note, file: Source) => TextEdit,
): Action {
  return (snapshot) => {
    const file = notesFileOf(snapshot, path);
    const note = readNotes(file).find((each) => each.id === id);
    if (!file || !note) return refuse(t('This note was changed or removed in the meantime.'));
    return planOf({ title }, [editFile(file, [edit(note, file)], title)]);
  };
}

/** Records which text the notes are about. Its item waits on the agent for as long as that text stands. */
export function requestChanges(path: string): Action {
  return (snapshot) => {
    const file = notesFileOf(snapshot, path);
    if (!file || readNotes(file).every(({ resolved }) => resolved))
      return refuse(t('Write a note first, to say what should change.'));
    const { body, obstacle } = snapshot.source(path);
    if (obstacle) return refuse(obstacle.message, obstacle);
    const fields = { changes_requested_at: bodyRevision(body) };
    const change = changeDocument(file, { fields, description: t('record the request') });
    const title = t('Request changes to {0}', fileName(path));
    return planOf({ title }, [change?.kind === 'change' ? { ...change, keeps: body } : change]);
  };
}

export function withdrawRequest(path: string): Action {
  return (snapshot) => {
    const file = notesFileOf(snapshot, path);
    const change = { fields: { changes_requested_at: null }, description: t('withdraw the request') };
    return planOf({ title: t('Withdraw the request for changes') }, [file && changeDocument(file, change)]);
  };
}

/** The revision that changes were last requested at. */
export function requestedRevision(snapshot: Snapshot, path: string): string | undefined {
  return notesFileOf(snapshot, path)?.field('changes_requested_at');
}

export function awaitsRevision(snapshot: Snapshot, path: string): boolean {
  const requested = requestedRevision(snapshot, path);
  return requested !== undefined && requested === bodyRevision(snapshot.source(path).body);
}
