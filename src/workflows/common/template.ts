import { t } from '@vscode/l10n';
import { renderFrontmatter } from '../../text/frontmatter';
import { escapeMarkdown } from '../../text/markdown/inline';
import { hasProse } from '../../text/markdown/scan';
import { findSection } from '../../text/markdown/sections';
import type { YamlRecord } from '../../text/yaml/write';
import { topOf, type Place } from '../../workspace/problem';
import type { Source } from '../../workspace/source';
import type { Language } from '../workflow';

/** A document's words follow its root, not the interface, so they stand here and not in the l10n bundle. */
export type Wording = Readonly<Record<Language, string>>;

/** One section of a kind of document: how we write it, and how we know it in other people's files. */
export interface SectionSpec {
  /** With its marks and number, such as `## 1. Symptom`. */
  readonly heading: Wording;
  /** Left as a comment, so that an unfilled template has no content. */
  readonly hint?: Wording;
  /** Given for a section that a complete document has. */
  readonly known?: RegExp;
  /** Further headings under which a form finds it. */
  readonly alias?: RegExp;
}

export type Outline<Key extends string = string> = Readonly<Record<Key, SectionSpec>>;

export interface NewDocument<Key extends string> {
  readonly language: Language;
  readonly fields: YamlRecord;
  /** Plain text. */
  readonly title: string;
  /** Markdown that takes the place of a section's hint. */
  readonly content?: Partial<Record<Key, string>>;
}

export function renderDocument<Key extends string>(
  outline: Outline<Key>,
  document: NewDocument<Key>,
): string {
  const { language, fields, title, content } = document;
  const sections = Object.entries<SectionSpec>(outline).flatMap(([key, { heading, hint }]) => {
    const text = content?.[key as Key] ?? (hint && `<!-- ${hint[language]} -->`);
    return text === undefined ? [heading[language]] : [heading[language], text];
  });
  return `${renderFrontmatter(fields)}${[`# ${escapeMarkdown(title)}`, ...sections].join('\n\n')}\n`;
}

/** A point that a person should know before a gate. It never blocks. */
export interface Advice {
  readonly message: string;
  readonly at: Place;
}

/** A heading without its marks and number. */
export function sectionName(heading: string): string {
  return heading.replace(/^#+ [\d. ]*/, '');
}

export function sectionAdvice(source: Source, outline: Outline, language: Language): Advice[] {
  return Object.values(outline).flatMap(({ heading, known }) => {
    if (!known) return [];
    const section = findSection(source.sections, known);
    if (!section) {
      const name = sectionName(heading[language]);
      return [{ message: t('The section "{0}" is missing.', name), at: topOf(source.path) }];
    }
    if (hasProse(source.text, section.start, section.end)) return [];
    return [
      { message: t('The section "{0}" is empty.', section.title), at: source.placeAt(section.heading.start) },
    ];
  });
}
