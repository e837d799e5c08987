// What a person gives for a note, and the Markdown that it becomes.
import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { codeBlock, codeSpan, outdented } from '../../text/markdown/code';
import { escapeUserText } from '../../text/markdown/user-text';
import { inList } from '../../text/phrases';
import { NOTE_OUTLINES } from './outlines';
import type { NoteType } from './types';

export interface Snippet {
  /** As `file:line` or `file:first-last`. */
  readonly place: string;
  readonly code: string;
  readonly language: string;
}

export interface NoteContent {
  readonly type: NoteType;
  /** By the keys of its outline. */
  readonly sections?: Readonly<Record<string, string>>;
  readonly fields?: Readonly<Record<string, string>>;
  readonly snippet?: Snippet;
}

/** Why this does not fit its type of note, if it does not. */
export function contentFault({ type, sections = {}, fields = {} }: NoteContent): string | undefined {
  const outline = NOTE_OUTLINES[type];
  const sectionKeys = Object.keys(outline.sections);
  const section = Object.keys(sections).find((key) => !sectionKeys.includes(key));
  if (section !== undefined)
    return t('The type {0} has no section "{1}". It has: {2}.', type, oneLine(section), inList(sectionKeys));
  const fieldKeys = [...Object.keys(outline.choices), ...outline.texts];
  for (const [key, value] of Object.entries(fields)) {
    if (!fieldKeys.includes(key))
      return t('The type {0} has no field "{1}". It has: {2}.', type, oneLine(key), inList(fieldKeys));
    const words = outline.choices[key];
    if (words && !words.includes(value)) return t('{0} is one of: {1}.', key, inList(words));
  }
  return undefined;
}

/** The sections that are not empty. */
export function contentOf({ type, sections = {}, snippet }: NoteContent): Record<string, string> {
  const { sections: outline, codeSection } = NOTE_OUTLINES[type];
  const texts = Object.keys(outline).map((key) => {
    const parts = [
      escapeUserText(sections[key] ?? ''),
      snippet && key === codeSection ? quoted(snippet) : '',
    ];
    return [key, parts.filter((part) => part !== '').join('\n\n')] as const;
  });
  return Object.fromEntries(texts.filter(([, text]) => text !== ''));
}

export function quoted({ place, code, language }: Snippet): string {
  const lines = outdented(code.trimEnd().split(/\r\n?|\n/));
  return `${codeSpan(place.replaceAll('`', ''))}\n\n${codeBlock(lines, language)}`;
}

export function tagsIn(text: string): string[] {
  return [...new Set(text.split(/[,，、]/).map(oneLine))].filter((tag) => tag !== '');
}
