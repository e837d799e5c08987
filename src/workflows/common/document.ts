import { oneLine } from '../../text/display';
import type { TextEdit } from '../../text/edits';
import { plainText } from '../../text/markdown/inline';
import {
  hasProse,
  headingLines,
  labelledValue,
  labelPattern,
  type HeadingLine,
  type LabelledValue,
} from '../../text/markdown/scan';
import { isYaml } from '../../workspace/files';
import type { Place } from '../../workspace/problem';
import type { Source } from '../../workspace/source';
import { meaningOf, type Meaning } from './vocabulary';

export const STATUS_LABEL = labelPattern('status', '(?:当前|文档|验收|修复)?状态');
const PREAMBLE_LENGTH = 1200;
const WORD = /\p{L}[\p{L}'-]*(?:_\p{L}+)*/u;
const AWAITED = /^\P{L}*(?:not|pending|awaiting|waiting|needs?|ready|part\w+|mostly|待) /iu;
const PHRASE = RegExp(String.raw`${WORD.source}(?: ${WORD.source}(?![\p{L}\d]))*`, 'u');

/** The status as written: the frontmatter's, else that of a status line above the first section. */
export function statusOf(source: Source | undefined): string | undefined {
  return source && (source.field('status') ?? statusLine(source)?.value);
}

export function meaningIn(source: Source | undefined): Meaning {
  return meaningOf(statusOf(source));
}

export function statusPlace(source: Source): Place {
  return source.field('status') ? source.placeOf('status') : source.placeAt(statusLine(source)?.start ?? 0);
}

export function statusLine(source: Source): LabelledValue | undefined {
  if (isYaml(source.path)) return undefined;
  const { bodyStart } = source.frontmatter;
  const text = source.top.includes('\n## ', bodyStart) ? source.top : source.text;
  const preamble = text.slice(0, bodyStart + PREAMBLE_LENGTH);
  const section = preamble.slice(bodyStart).search(/^(?:#{2,6} |```)/m);
  return labelledValue(text, STATUS_LABEL, bodyStart, section < 0 ? preamble.length : bodyStart + section);
}

/** Replaces the word of a status in prose, and leaves its emphasis and remark. */
export function replaceStatusWord({ value, start, end }: LabelledValue, word: string): TextEdit {
  // "not started" and "pending review" go whole; in "draft since May" the rest is a remark.
  const standsAlone = meaningOf(WORD.exec(value)?.[0]) !== 'other' && !AWAITED.test(value);
  const written = (standsAlone ? WORD : PHRASE).exec(value);
  if (!written) return { start, end, text: word };
  return { start: start + written.index, end: start + written.index + written[0].length, text: word };
}

/** False for a document that is still an empty template. */
export function hasContent(source: Source): boolean {
  const { bodyStart } = source.frontmatter;
  return hasProse(source.top, bodyStart) || hasProse(source.text, bodyStart);
}

/** For an acceptance report or a fix note, which count unless they say otherwise. */
export function isFinishedRecord(source: Source | undefined): boolean {
  if (!source) return false;
  const meaning = meaningIn(source);
  if (meaning === 'unfinished' || meaning === 'dropped') return false;
  return (meaning === 'finished' && source.frontmatter.closed) || hasContent(source);
}

export function titleOf(source: Source | undefined): string | undefined {
  const title = source && (source.field('summary') ?? firstHeading(source) ?? source.field('title'));
  return title && oneLine(title);
}

/** A document that opens with one of its sections, such as "1. Symptom", has no title of its own. */
function firstHeading(source: Source): string | undefined {
  const { bodyStart } = source.frontmatter;
  const [early] = headingLines(source.top, bodyStart);
  if (early?.level === 1) return plainText(early.text);
  let first: HeadingLine | undefined;
  for (const heading of headingLines(source.text, bodyStart)) {
    if (first && heading.level <= first.level) return undefined;
    first ??= heading;
    if (first.level === 1) break;
  }
  return first && plainText(first.text);
}
