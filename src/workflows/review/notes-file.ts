// The form of ROOT/review-notes/PATH. Users' files hold it, so it must stay readable.
import { sha256 } from '../../text/digest';
import type { Span } from '../../text/edits';
import { linesOf, type Line } from '../../text/lines';
import { escapeMarkdown } from '../../text/markdown/inline';
import { escapeUserText, unescapeUserText } from '../../text/markdown/user-text';
import type { Snapshot } from '../../workspace/snapshot';
import type { Source } from '../../workspace/source';

export const NOTES_FOLDER = 'review-notes';

export interface NoteContent {
  /** The heading that the passage stood under, or the document's name. */
  readonly section: string;
  /** Where the passage stood. It only tells equal passages apart. */
  readonly line: number | undefined;
  /** Empty for a note on the whole document. */
  readonly quote: string;
  readonly text: string;
}

export interface Note extends NoteContent, Span {
  /** The same while only its box or its neighbours change. */
  readonly id: string;
  readonly resolved: boolean;
  /** Where its box and quote end, and its own text may start. */
  readonly headEnd: number;
}

/** Of the mark between the brackets, from the start of an entry. */
export const MARK_OFFSET = '- ['.length;
const ENTRY = /^[-*+] \[([ xX])\] ?(.*?)(?: \(line (\d+)\))?$/s;
const QUOTE = /^\s+> ?/;

export function notesPathOf(document: string): string {
  return document.replace('/', `/${NOTES_FOLDER}/`);
}

export function isNotesPath(path: string): boolean {
  return path.split('/')[1] === NOTES_FOLDER;
}

export function notesFileOf(snapshot: Snapshot, document: string): Source | undefined {
  const path = notesPathOf(document);
  return snapshot.entry(path) && snapshot.source(path);
}

export function readNotes(file: Source | undefined): Note[] {
  if (!file) return [];
  const entries: Line[][] = [];
  let open: Line[] | undefined;
  for (const line of linesOf(file.text, file.frontmatter.bodyStart)) {
    if (ENTRY.test(line.text.trimEnd())) entries.push((open = [line]));
    else if (/^\S/.test(line.text)) open = undefined;
    else open?.push(line);
  }
  const twins = new Map<string, number>();
  return entries.map(readEntry).map((note) => {
    const digest = sha256([note.section, note.quote, note.text].join('\0')).slice(0, 16);
    twins.set(digest, (twins.get(digest) ?? 0) + 1);
    return { ...note, id: `${digest}-${twins.get(digest) ?? 0}` };
  });
}

function readEntry(entry: readonly Line[]): Omit<Note, 'id'> {
  const lines = entry.slice(0, entry.findLastIndex(({ text }) => text.trim() !== '') + 1);
  const [, mark, section = '', line] = ENTRY.exec(lines[0]?.text.trimEnd() ?? '') ?? [];
  let headLength = 1;
  while (QUOTE.test(lines[headLength]?.text ?? '')) headLength++;
  const quote = lines.slice(1, headLength).map(({ text }) => text.replace(QUOTE, ''));
  const body = lines.slice(headLength).map(({ text }) => text.replace(/^ {1,2}/, ''));
  return {
    section: unescaped(section),
    line: line === undefined ? undefined : Number(line),
    quote: unescaped(quote.join(' ')),
    text: unescapeUserText(body.join('\n').replace(/^\s*\n/, '')),
    resolved: mark !== ' ',
    start: lines[0]?.start ?? 0,
    headEnd: lines[headLength - 1]?.end ?? 0,
    end: lines.at(-1)?.end ?? 0,
  };
}

function unescaped(markdown: string): string {
  return markdown.replace(/\\([!-/:-@[-`{-~])/g, '$1');
}

export function renderNote({ section, line, quote, text }: NoteContent): string {
  const place = line === undefined ? '' : ` (line ${line})`;
  const quoted = quote === '' ? '' : `\n  > ${escapeMarkdown(quote)}`;
  return `- [ ] ${escapeMarkdown(section)}${place}${quoted}${renderNoteText(text)}`;
}

/** Indented, so that no line of it can pass for another entry. */
export function renderNoteText(text: string): string {
  return `\n\n${escapeUserText(text).replace(/(?<=^|\n)(?=[^\n])/g, '  ')}`;
}
