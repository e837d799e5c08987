// Where each part of a form stands in a document, or would stand.
import { applyEdits, type Span } from '../../../text/edits';
import { lineEndAt } from '../../../text/lines';
import { parseBlocks } from '../../../text/markdown/blocks';
import type { Section } from '../../../text/markdown/sections';
import { escapeUserText, unescapeUserText } from '../../../text/markdown/user-text';
import type { Source } from '../../../workspace/source';
import { sectionName, type Outline, type SectionSpec } from '../../common/template';
import type { Language } from '../../workflow';

/** The span starts where the heading or label ends, and ends with the part's last word. */
export interface Slot extends Span {
  readonly markdown: string;
  /** What takes the span's place, for Markdown that is not empty. */
  readonly render: (markdown: string) => string;
}

export interface SectionSlot extends Slot {
  /** Undefined when filling the slot adds the section. */
  readonly section: Section | undefined;
}

export function blockSlot(text: string, start: number, limit: number): Slot {
  const written = text.slice(start, limit).trimEnd();
  const gap = /^\s*[\r\n]/.exec(written)?.[0] ?? '';
  const render = (markdown: string): string => (gap || '\n\n') + markdown;
  return { start, end: start + written.length, markdown: written.slice(gap.length), render };
}

/** Slots never overlap: a section ends where another of the outline begins, even a sub-section. */
export function sectionSlots<Key extends string>(
  source: Source,
  outline: Outline<Key>,
  language: Language,
): Record<Key, SectionSlot> {
  const { text } = source;
  const specs = Object.entries<SectionSpec>(outline);
  const found = matchSections(source, Object.values(outline));
  const headings = found.flatMap((section) => (section ? [section.heading] : []));
  const level = headings.length > 0 ? Math.min(...headings.map((heading) => heading.level)) : 2;
  const endBefore = (offset: number): number => text.slice(0, offset).trimEnd().length;

  const slots = specs.map(([key, { heading, hint }], index): [string, SectionSlot] => {
    const section = found[index];
    if (!section) {
      const next = found.slice(index).find((later) => later?.heading.level === level);
      const at = endBefore(next?.heading.start ?? text.length);
      const opening = `\n\n${'#'.repeat(level)} ${sectionName(heading[language])}\n\n`;
      return [key, { section, start: at, end: at, markdown: '', render: (markdown) => opening + markdown }];
    }
    const later = headings.map(({ start }) => start).filter((start) => start >= section.start);
    const slot = blockSlot(text, endBefore(section.start), Math.min(section.end, ...later));
    const isHint = Object.values(hint ?? {}).some((words) => slot.markdown === `<!-- ${words} -->`);
    return [key, { ...slot, section, markdown: isHint ? '' : slot.markdown }];
  });
  return Object.fromEntries(slots) as Record<Key, SectionSlot>;
}

/** Our own headings are matched first, so that a loose pattern cannot take another part's section. */
function matchSections({ sections }: Source, specs: readonly SectionSpec[]): (Section | undefined)[] {
  const candidates = sections
    .filter(({ heading }, index) => index > 0 || heading.level > 1)
    .sort((a, b) => a.heading.level - b.heading.level);
  const tests: readonly ((spec: SectionSpec, title: string) => boolean | undefined)[] = [
    ({ heading }, title) =>
      Object.values(heading).some((own) => sectionName(own).toLowerCase() === title.toLowerCase()),
    ({ known }, title) => known?.test(title),
    ({ alias }, title) => alias?.test(title),
  ];
  const found: (Section | undefined)[] = specs.map(() => undefined);
  for (const matches of tests) {
    for (const [index, spec] of specs.entries())
      found[index] ??= candidates.find((section) => !found.includes(section) && matches(spec, section.title));
  }
  return found;
}

export function typedIn({ markdown }: Slot): string {
  return unescapeUserText(markdown);
}

/** The text with what the person typed in the slot. */
export function fillSlot(text: string, slot: Slot, typed: string): string {
  // A NUL would make the file binary.
  const markdown = escapeNewLines(typed.replaceAll('\0', ''), slot);
  const written = markdown && slot.render(markdown).replace(/\r\n|\r|\n/g, lineEndAt(text, slot.start));
  return applyEdits(text, [{ start: slot.start, end: slot.end, text: written }]);
}

/** Lines that were there stay as their author wrote them, sub-headings and HTML included. */
function escapeNewLines(typed: string, slot: Slot): string {
  const written = slot.markdown.split(/\r\n|\r|\n/);
  const earlier = escapeUserText(typedIn(slot)).split('\n');
  const asWritten = new Map(earlier.map((line, index) => [line, written[index]]));
  const escaped = escapeUserText(typed);
  const merged = escaped.replace(/[^\n]+/g, (line) => asWritten.get(line) ?? line);
  // Half of a comment or a fence would swallow the sections after it.
  const probe = `${merged}\n\n# end`;
  const last = parseBlocks(probe).at(-1);
  return last?.kind === 'heading' && last.end === probe.length ? merged : escaped;
}

/** The sections that no slot shows any of. */
export function otherSections({ sections }: Source, slots: readonly SectionSlot[]): Section[] {
  const shown = slots.flatMap(({ section }) => (section ? [section] : []));
  const overlap = (a: Section, b: Section): boolean => a.heading.start < b.end && b.heading.start < a.end;
  return sections.filter(
    (section) => section.heading.level === 2 && !shown.some((each) => overlap(each, section)),
  );
}
