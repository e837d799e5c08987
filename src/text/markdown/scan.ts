// Answers that every item needs, found without parsing its whole document.
import type { Span } from '../edits';
import { linesOf } from '../lines';
import { markedLines } from './fences';

export interface HeadingLine extends Span {
  readonly level: number;
  readonly text: string;
}

export function* headingLines(text: string, from = 0): Generator<HeadingLine, void> {
  for (const line of markedLines(text, from)) {
    if (line.fenced) continue;
    const [, marks, title] = /^ {0,3}(#{1,6})[ \t\u00A0\u3000]+(\S.*)/.exec(line.text) ?? [];
    if (!marks || !title) continue;
    const trimmed = title.trimEnd();
    const closing = /\s#{1,6}$/.exec(trimmed);
    yield { start: line.start, end: line.end, level: marks.length, text: trimmed.slice(0, closing?.index) };
  }
}

export interface LabelledValue extends Span {
  readonly value: string;
}

const DECORATION = String.raw`(?:\*\*|__)?`;

/** Matches lines such as `> **Status**: draft`; the match ends where the value starts. */
export function labelPattern(...labels: readonly string[]): RegExp {
  const label = `${DECORATION}(?:${labels.join('|')})${DECORATION}`;
  return RegExp(
    String.raw`(?:^[\s>]*(?:[-*+] +)?|[·|｜] ?)${label} ?[:：](?:(?:\*\*|__)(?=\s|\p{Lo}))?[ \t]*`,
    'iu',
  );
}

/** The first line between two offsets that `pattern` labels, and the value it gives. */
export function labelledValue(
  text: string,
  pattern: RegExp,
  from: number,
  to: number,
): LabelledValue | undefined {
  for (const line of linesOf(text, from, to)) {
    const label = pattern.exec(line.text);
    if (!label) continue;
    const offset = label.index + label[0].length;
    const value = (line.text.slice(offset).split(/[·|｜]/, 1)[0] ?? '').trimEnd();
    if (value !== '') return { value, start: line.start + offset, end: line.start + offset + value.length };
  }
  return undefined;
}

const LINE_MARKERS = /^(?:[\s>]|[-*+](?=\s|$)|\d{1,3}[.)](?=\s|$)|\[ \])*/;
const PLACEHOLDER = /\{[^{}]*\}|<[^<>]*>|\.{3}|…+|\b(?:TODO|TBD)\b|[（(]?待(?:填写|补充)[)）]?/gi;
const SCAFFOLDING = /^(?:#{1,6}\s|>\s*[^:：]{1,16}[:：])/;

/** False for a template that nobody has filled: only headings, comments, labels and placeholders. */
export function hasProse(text: string, from = 0, to = text.length): boolean {
  let inComment = false;
  for (const line of linesOf(text, from, to)) {
    let visible = '';
    for (const part of line.text.split(/(\\[\\<]|<!--|-->|`<!--[^`>]*`)/)) {
      if (part === '<!--' || part === '-->') inComment = part === '<!--';
      else if (!inComment) visible += part;
    }
    if (SCAFFOLDING.test(visible)) continue;
    const words = visible
      .slice(0, 500)
      .replace(LINE_MARKERS, '')
      .replace(PLACEHOLDER, '')
      .replace(/[*_\s]/g, '');
    if (/[\p{L}\p{N}]/u.test(words) && !/[:：]$/.test(words)) return true;
  }
  return false;
}
