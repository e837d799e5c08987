// Parts that share a section, each after a label such as "**Expected**:".
import type { Span } from '../../../text/edits';
import { markedLines } from '../../../text/markdown/fences';
import type { Slot } from './slots';

const OPENS_BLOCK = /^(?:\s|[-*+] |\d+[.)] |[>|#]|```|~~~)/;

/** The labels with these words that open a line of the slot. Bold ones shut out the rest, which may be prose. */
export function labelsIn(text: string, slot: Slot, words: string): Span[] {
  const bold = String.raw`\*\*(?:${words})(?:\*\* ?[:：]| ?[:：]\*\*|\*\*(?=\s*$))`;
  const pattern = RegExp(String.raw`^(?:[-*+] +)?(?:(${bold})|(?:${words}) ?[:：])`, 'i');
  const labels = Array.from(markedLines(text.slice(0, slot.end), slot.start)).flatMap((line) => {
    const match = line.fenced ? null : pattern.exec(line.text);
    return match ? [{ start: line.start, end: line.start + match[0].length, bold: Boolean(match[1]) }] : [];
  });
  return labels.some((label) => label.bold) ? labels.filter((label) => label.bold) : labels;
}

/** What follows a label. `gap` matches what parts the two, and `usualGap` is written where nothing does. */
export function slotAfter(
  text: string,
  { start, end }: Span,
  { gap = /^[ \t]*(?:\s*[\r\n])?/, usualGap = gapAfter(text.slice(0, start)) } = {},
): Slot {
  const written = text.slice(start, end).trimEnd();
  const between = gap.exec(written)?.[0] ?? '';
  const render = (markdown: string): string =>
    /[\r\n]/.test(between) ? between + markdown : joined(written === '' ? usualGap : between, markdown);
  return { start, end: start + written.length, markdown: written.slice(between.length), render };
}

/** Adds a label and its part at the end of a section. */
export function slotAtEnd(section: Slot, label: string): Slot {
  const labelled = (markdown: string): string => label + joined(gapAfter(label), markdown);
  return section.markdown === ''
    ? { ...section, render: (markdown) => section.render(labelled(markdown)) }
    : { start: section.end, end: section.end, markdown: '', render: (each) => `\n\n${labelled(each)}` };
}

/** A list or a fence cannot start on its label's line. */
export function joined(gap: string, markdown: string): string {
  return markdown && (OPENS_BLOCK.test(markdown) ? '\n\n' : gap) + markdown;
}

function gapAfter(label: string): string {
  return label.endsWith('：') ? '' : ' ';
}
