import type { Table, TableRow } from './blocks';
import { markedLines } from './fences';
import type { LabelledValue } from './scan';

const DELIMITER_ROW = /^[\s>|:]*-[\s|:-]*$/;

/** The tables of a document, without the cost of parsing all of it. */
export function scanTables(text: string, from = 0): Pick<Table, 'header' | 'rows'>[] {
  const tables: { header: readonly string[]; rows: TableRow[] }[] = [];
  let above: TableRow | undefined;
  let rows: TableRow[] | undefined;
  for (const { text: line, start, end, fenced } of markedLines(text, from)) {
    const cells = fenced || !line.includes('|') ? undefined : splitRow(line);
    if (!cells) rows = undefined;
    else if (rows) rows.push({ start, end, cells });
    else if (above && DELIMITER_ROW.test(line)) tables.push({ header: above.cells, rows: (rows = []) });
    above = cells && { start, end, cells };
  }
  return tables;
}

function splitRow(line: string): string[] {
  const inner = line.trimEnd().replace(/^[\s>]*\|?|(?<!\\)\|$/g, '');
  return inner.split(/(?<!\\)\|/).map((cell) => cell.trim());
}

/** The cells of a row as they are written, each with its place. */
export function cellsOf(text: string, row: TableRow): LabelledValue[] {
  const line = text.slice(row.start, row.end).trimEnd();
  const opening = /^[\s>]*\|?/.exec(line)?.[0].length ?? 0;
  let offset = row.start + opening;
  const cells = line
    .slice(opening)
    .split(/(?<!\\)\|/)
    .map((cell) => {
      const value = cell.trim();
      const start = offset + (value === '' ? Math.min(1, cell.length) : cell.indexOf(value));
      offset += cell.length + 1;
      return { value, start, end: start + value.length };
    });
  return cells.slice(0, row.cells.length);
}
