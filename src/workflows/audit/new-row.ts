// A new finding's row, in the columns and the numbering of the table that is there.
import { insertAt, type TextEdit } from '../../text/edits';
import { endOfLine, lineEndAt, startOfNextLine } from '../../text/lines';
import { markedLines } from '../../text/markdown/fences';
import { plainText } from '../../text/markdown/inline';
import { findSection, scanSections } from '../../text/markdown/sections';
import { scanTables } from '../../text/markdown/table';
import type { Source } from '../../workspace/source';
import { appendBefore } from '../common/append';
import type { Language } from '../workflow';
import { COLUMNS, listsFindings, numberOfRow, tablesOf, type Column, type IndexTable } from './index-table';
import { FINDINGS_HEADER, INDEX } from './outlines';
import { natureOf } from './terms';

export interface NewRow {
  readonly number: number;
  /** Such as `bug-02`. */
  readonly id: string;
  /** As Markdown. */
  readonly cells: Readonly<Record<Column, string>>;
}

export function listedNumbers(index: Source): number[] {
  const rows = tablesOf(index).flatMap((table) => (listsFindings(table) ? table.rows : []));
  return rows.map(numberOfRow).filter(Number.isFinite);
}

/** Undefined in an index without such a table. */
export function addRow(index: Source, row: NewRow): TextEdit | undefined {
  const lists = tablesOf(index).filter(listsFindings);
  // Some indexes have a table for each severity.
  const table =
    lists.find(({ rows }) => rows.some(({ cells }) => cells.includes(row.cells.severity))) ?? lists[0];
  if (!table) return undefined;
  const end = table.rows.at(-1)?.end ?? endOfHeader(index, table);
  return insertAt(end, lineEndAt(index.text, end) + rowText(table, row));
}

export function addTable(index: Source, row: NewRow, language: Language): TextEdit {
  const header = FINDINGS_HEADER[language];
  const table = [header, ...scanTables(header).map((empty) => rowText(empty, row))].join('\n');
  const section = findSection(scanSections(index.text, index.frontmatter.bodyStart), INDEX.findings.known);
  return section
    ? appendBefore(index, section.end, table)
    : appendBefore(index, index.text.length, `${INDEX.findings.heading[language]}\n\n${table}`);
}

function endOfHeader({ text, frontmatter }: Source, { header }: IndexTable): number {
  const line = [...markedLines(text, frontmatter.bodyStart)].find(
    (each) => !each.fenced && each.text.includes('|') && header.every((cell) => each.text.includes(cell)),
  );
  return endOfLine(text, startOfNextLine(text, line?.end ?? text.length));
}

function rowText({ header, rows }: IndexTable, row: NewRow): string {
  const above = rows.at(-1)?.cells;
  const cells = header.map((name, place) => {
    const model = above?.[place];
    const isNumbering =
      /^(?:#|id|no\.?|编号|序号)$/i.test(plainText(name)) ||
      /^\[?(?:F|finding)?-?\d+(?:$|\]\()/i.test(model ?? '');
    if (isNumbering && place === 0) return numbering(model, row);
    const column = (Object.keys(COLUMNS) as Column[]).find((each) => COLUMNS[each].test(plainText(name)));
    // "File" is the finding's in most tables, and the code's in some.
    if (column === 'file' && model !== undefined && !model.includes('.md')) return row.cells.place;
    return column ? row.cells[column] : '';
  });
  return `| ${cells.join(' | ')} |`;
}

function numbering(model: string | undefined, { number, id, cells }: NewRow): string {
  const [, prefix = '', digits = ''] = /^(\D*)(\d+)/.exec(plainText(model ?? '')) ?? [];
  const width = digits.startsWith('0') ? digits.length : 1;
  const label = natureOf(prefix.replace(/-$/, '')) ? id : prefix + String(number).padStart(width, '0');
  const file = /\]\((.{0,500})\)/.exec(cells.file)?.[1];
  return model?.includes('](') && file !== undefined ? `[${label}](${file})` : label;
}
