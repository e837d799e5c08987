// Each part of a document takes hundreds of bytes once it is read, so a file of 8 MiB could take gigabytes.
// These counts err on the high side. Only ASCII matters to them, so the text may be bytes read as Latin-1.
import { t } from '@vscode/l10n';
import { REFERENCE_SIGN } from '../code-references';
import { linesOf } from '../lines';
import { countMatches } from '../patterns';
import { markedLines } from './fences';
import { LINK_SIGN } from './links';
import { blankComments } from './visible';

/** Real documents repeated to 8 MiB stay within these. */
const MAX_PARTS = 500_000;
const MAX_OF_A_KIND = 100_000;
/** Only filled-in cells and quote marks give a text more parts than this, and than it has characters. */
const MAX_FILLED_IN = 100_000;

const CONTAINER_MARK = /[ \t]*(?:>|(?:[-*+]|\d{1,9}[.)])(?![^ \t]))/y;
const HEADING_MARKS = /^[ \t]*(?:#|[=-]+[ \t]*$)/;
const DELIMITER_ROW = /^[ \t|:]*-[ \t|:-]*$/;

/** So few lines, none of them this full of bars or quote marks, need no count. */
const FEW_LINES = 1000;
const CROWDED_LINE = /(?:\|[^|\r\n]*){30}|(?:>[^>\r\n]*){30}/;

/** Names the limit that a document is over, if there is one. */
export function limitPassed(text: string): string | undefined {
  const { parts, entries } = countBlocks(text, 0);
  if (entries > MAX_OF_A_KIND) return t('it is over the limit of 100,000 list items and headings.');
  if (parts > MAX_PARTS) return t('it is over the limit of 500,000 lines, table cells and quote marks.');
  if (isFullOf(text, LINK_SIGN)) return t('it is over the limit of 100,000 links.');
  if (isFullOf(blankComments(text), REFERENCE_SIGN))
    return t('it is over the limit of 100,000 references to files.');
  return undefined;
}

export function hasTooManyParts(text: string, from: number, lineCount: number): boolean {
  if (lineCount <= FEW_LINES && !CROWDED_LINE.test(text)) return false;
  return countBlocks(text, from).parts > Math.min(MAX_PARTS, Math.max(MAX_FILLED_IN, text.length));
}

/** Parts are lines, table cells and quote marks, and end the count. Entries are list items and headings. */
function countBlocks(text: string, from: number): { parts: number; entries: number } {
  let [parts, entries] = [0, 0];
  // Until a blank line, the parser fills in the quote marks and the cells that a line leaves out.
  let [quotes, columns] = [0, 0];
  let above = '';
  for (const { text: line } of linesOf(text, from)) {
    const marks = marksOf(line);
    const rest = line.slice(marks.end);
    if (!/[^ \t]/.test(line)) quotes = columns = 0;
    quotes = Math.max(quotes, marks.quotes);
    if (DELIMITER_ROW.test(rest) && (rest.includes('|') || above.includes('|'))) {
      columns = Math.max(columns, cellsIn(rest));
      parts += cellsIn(above);
    }
    entries += marks.listItems + Number(HEADING_MARKS.test(rest));
    parts += 1 + quotes + (columns > 0 ? Math.max(columns, cellsIn(rest)) : 0);
    if (parts > MAX_PARTS) break;
    above = rest;
  }
  return { parts, entries };
}

function marksOf(line: string): { quotes: number; listItems: number; end: number } {
  const marks = { quotes: 0, listItems: 0, end: 0 };
  CONTAINER_MARK.lastIndex = 0;
  while (CONTAINER_MARK.test(line)) {
    marks.end = CONTAINER_MARK.lastIndex;
    if (line[marks.end - 1] === '>') marks.quotes++;
    else marks.listItems++;
  }
  return marks;
}

/** A bar at either end of a row parts nothing. */
function cellsIn(row: string): number {
  return 1 + countMatches(row.trim().slice(1, -1), /\|/g, MAX_PARTS);
}

/** Fenced code is not searched for links or references, so a pasted log does not count. */
function isFullOf(text: string, sign: RegExp): boolean {
  if (countMatches(text, sign, MAX_OF_A_KIND) <= MAX_OF_A_KIND) return false;
  let count = 0;
  for (const line of markedLines(text)) {
    if (!line.fenced) count += countMatches(line.text, sign, MAX_OF_A_KIND);
    if (count > MAX_OF_A_KIND) return true;
  }
  return false;
}
