// Writing a note: a new one, one that takes the place of another, or an addition to another.
import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { findSection } from '../../text/markdown/sections';
import { fileName, joinPath, withoutExtension } from '../../workspace/files';
import type { Item } from '../../workspace/item';
import { createFile, planOf, refuse } from '../../workspace/plan';
import type { Action, FileChange, Plan, Refusal } from '../../workspace/plan';
import { topOf } from '../../workspace/problem';
import type { Snapshot } from '../../workspace/snapshot';
import { appendBefore } from '../common/append';
import { changeDocument } from '../common/change-document';
import type { NewUnit } from '../common/new-unit';
import { languageOf } from '../common/root-style';
import { renderDocument } from '../common/template';
import { contentFault, contentOf, type NoteContent } from './content';
import { NOTE_OUTLINES } from './outlines';
import { readStanding } from './read';
import { shelfOf } from './types';
import { languageIn, namingFault } from './writing';

export const NOTES_HOME = 'compound';

export interface Note extends NewUnit, NoteContent {
  readonly tags?: readonly string[];
  /** The id of the work that it came from. */
  readonly source?: string;
}

/** The earlier note, by its path, that a capture updates or supersedes. */
export interface Earlier {
  readonly way: 'update' | 'supersede';
  readonly path: string;
}

export function notePath({
  root,
  type,
  slug,
  settings,
}: Pick<Note, 'root' | 'type' | 'slug' | 'settings'>): string {
  return joinPath(root, `${NOTES_HOME}/${settings.today}-${type}-${slug}.md`);
}

export function capture(note: Note, earlier?: Earlier): Action {
  return (snapshot) => {
    const fault = contentFault(note);
    if (fault !== undefined) return refuse(fault);
    if (!earlier) return create(snapshot, note);
    const old = noteAt(snapshot, earlier.path);
    if (!old) return refuse(t('{0} is no note, or no longer exists.', oneLine(earlier.path)));
    const successor = snapshot.source(old.path).field('superseded-by', 'superseded_by');
    if (successor !== undefined)
      return refuse(
        t('{0} is superseded already, by {1}. Choose that one.', old.name, oneLine(successor)),
        old.at,
      );
    return earlier.way === 'update' ? update(snapshot, note, old) : create(snapshot, note, old);
  };
}

function noteAt(snapshot: Snapshot, path: string): Item | undefined {
  const entry = /^[^/]+\/(?:compound|lessons|(?:.*\/)?adrs?)\//.test(path) && snapshot.entry(path);
  return entry ? readStanding(snapshot, { root: path.replace(/\/.*/, ''), path, ...entry })[0] : undefined;
}

function create(snapshot: Snapshot, note: Note, old?: Item): Plan | Refusal {
  const fault = namingFault(note);
  if (fault) return fault;
  const { type, slug, settings, tags = [], source } = note;
  const path = notePath(note);
  if (snapshot.entry(path))
    return refuse(t('{0} already exists. Choose another slug.', fileName(path)), topOf(path));

  const { sections, choices } = NOTE_OUTLINES[type];
  const content = contentOf(note);
  const kept = Object.entries(sections).filter(([key, { optional }]) => !optional || key in content);
  const title = oneLine(note.summary);
  const text = renderDocument(Object.fromEntries(kept), {
    language: languageIn(snapshot, NOTES_HOME, note),
    title,
    content,
    fields: {
      doc_type: type,
      ...Object.fromEntries(Object.entries(choices).map(([key, [usual]]) => [key, usual])),
      date: settings.today,
      slug,
      topic: type === 'trick' || type === 'explore' ? title : undefined,
      ...givenFields(note),
      [type === 'explore' ? 'keywords' : 'tags']: tags,
      status: type === 'learning' ? undefined : 'active',
      source,
      supersedes: old && fileName(old.path),
    },
  });
  const id = `knowledge/${withoutExtension(fileName(path))}`;
  return planOf({ title: t('Capture {0}', id), creates: id, reveal: topOf(path) }, [
    createFile(snapshot, path, text, t('create')),
    old && retire(snapshot, old, fileName(path)),
  ]);
}

function givenFields({ fields = {} }: Note): Record<string, string> {
  const given = Object.entries(fields).map(([key, value]) => [key, oneLine(value)] as const);
  return Object.fromEntries(given.filter(([, value]) => value !== ''));
}

function retire(snapshot: Snapshot, old: Item, successor: string): FileChange | Refusal | undefined {
  const shelf = shelfOf(old);
  const status = shelf === 'explore' ? 'outdated' : shelf === 'lesson' ? 'retired' : 'superseded';
  return changeDocument(snapshot.source(old.path), {
    fields: { status, 'superseded-by': successor },
    description: t('set status to {0}, and name the note that takes its place', status),
  });
}

/** Each text goes to the end of its section, which is added if the note lacks it. Nothing is replaced. */
function update(snapshot: Snapshot, note: Note, old: Item): Plan | Refusal {
  const source = snapshot.source(old.path);
  const language = languageOf(source) ?? languageIn(snapshot, NOTES_HOME, note);
  const content = contentOf(note);
  const additions = Object.entries(NOTE_OUTLINES[note.type].sections).flatMap(([key, { heading, known }]) => {
    const [text, found] = [content[key], known && findSection(source.sections, known)];
    return text === undefined ? [] : [{ found, text: found ? text : `${heading[language]}\n\n${text}` }];
  });
  // New sections last, or they would take in what is added to the note's last section.
  const bodyEdits = additions
    .toSorted((a, b) => Number(!a.found) - Number(!b.found))
    .map(({ found, text }) => appendBefore(source, found?.end ?? source.text.length, text));
  const { today } = note.settings;
  const description =
    bodyEdits.length > 0 ? t('add your text, and set updated to {0}', today) : t('set updated to {0}', today);
  const change = changeDocument(source, {
    fields: { ...givenFields(note), updated: today },
    bodyEdits,
    description,
  });
  return planOf({ title: t('Update {0}', old.id), reveal: old.at }, [change]);
}
