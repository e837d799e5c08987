import { insertAt, type Span, type TextEdit } from '../../text/edits';
import { lineEndAt } from '../../text/lines';

/** Adds paragraphs after the last text before `offset`, and leaves the white space that follows it. */
export function addParagraphs(text: string, offset: number, paragraphs: readonly string[]): TextEdit[] {
  const last = text.slice(0, offset).trimEnd().length;
  const end = last + (/^[ \t]*/.exec(text.slice(last, offset))?.[0].length ?? 0);
  return paragraphs.length === 0 ? [] : [insertAt(end, spaced(text, end, paragraphs))];
}

/** Puts paragraphs in the place of what stands below a heading. */
export function replaceParagraphs(
  text: string,
  { start, end }: Span,
  paragraphs: readonly string[],
): TextEdit {
  const last = start + text.slice(start, end).trimEnd().length;
  return { start, end: last, text: spaced(text, start, paragraphs) };
}

/**
 * Each run of lines goes with the line end before it, so that paragraphs can still be added after the last.
 * A run that was a whole paragraph takes one of its two blank lines along.
 */
export function removeLines(text: string, spans: readonly Span[]): TextEdit[] {
  const runs: { start: number; end: number }[] = [];
  for (const { start, end } of spans) {
    const last = runs.at(-1);
    if (last && text.slice(last.end, start).trim() === '') last.end = end;
    else runs.push({ start, end });
  }
  return runs.map(({ start, end }) => {
    const lineEnd = text.endsWith('\r\n', start) ? '\r\n' : text.charAt(start - 1);
    const isParagraph = text.endsWith(lineEnd.repeat(2), start) && text.startsWith(lineEnd.repeat(2), end);
    return { start: start - lineEnd.length * (isParagraph ? 2 : 1), end, text: '' };
  });
}

function spaced(text: string, offset: number, paragraphs: readonly string[]): string {
  const added = paragraphs.map((paragraph) => `\n\n${paragraph}`).join('');
  return added.replace(/\r\n|\r|\n/g, lineEndAt(text, offset));
}
