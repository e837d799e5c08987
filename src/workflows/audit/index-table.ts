// The rows that an audit's index has for its findings.
import type { TextEdit } from '../../text/edits';
import type { TableRow } from '../../text/markdown/blocks';
import { plainText } from '../../text/markdown/inline';
import { cellsOf, scanTables } from '../../text/markdown/table';
import type { Source } from '../../workspace/source';
import { replaceStatusWord } from '../common/document';
import { meaningOf } from '../common/vocabulary';

export type IndexTable = ReturnType<typeof scanTables>[number];

/** What a row may call a finding. */
export interface RowKey {
  readonly names: readonly (string | undefined)[];
  /** NaN for one without a number. */
  readonly number: number;
}

export const COLUMNS = {
  nature: /^(?:性质|维度|类型|nature|dimension|type|category)/i,
  severity: /^(?:严重|级别|等级|优先级|severity|priority)/i,
  confidence: /^(?:置信|confidence)/i,
  action: /^(?:建议|suggested|recommended|action)/i,
  status: /状态|status|^(?:处[理置]|resolution)$/i,
  file: /^(?:文件|文档|详情|链接|file|link|details?)/i,
  place: /^(?:位置|证据|location|where|evidence)/i,
  title: /^(?:标题|问题|发现|摘要|描述|一句话|title|finding|summary)/i,
} as const;

export type Column = keyof typeof COLUMNS;

const tables = new WeakMap<Source, IndexTable[]>();

export function tablesOf(index: Source): IndexTable[] {
  const found = tables.get(index) ?? scanTables(index.text, index.frontmatter.bodyStart);
  tables.set(index, found);
  return found;
}

function columnOf({ header }: IndexTable, column: Column): number {
  return header.findIndex((cell) => COLUMNS[column].test(plainText(cell)));
}

export function listsFindings(table: IndexTable): boolean {
  return (
    (columnOf(table, 'severity') >= 0 && columnOf(table, 'title') >= 0) ||
    table.rows.some(({ cells }) => cells.some((cell) => /finding[-_]?\d[^|\s]{0,250}\.md/i.test(cell)))
  );
}

export function numberOfRow({ cells: [first = ''] }: TableRow): number {
  return Number(/^\W*(?:(?:F|finding)[\s-]*)?(\d+)\W*$/i.exec(plainText(first))?.[1]);
}

/** The row that has one of these names or links to one, else that which starts with this number. */
function rowOf({ rows }: IndexTable, { names, number }: RowKey): TableRow | undefined {
  const isName = (cell: string): boolean =>
    names.some((name) => name && (plainText(cell) === name || cell.includes(`${name}.md`)));
  return rows.find(({ cells }) => cells.some(isName)) ?? rows.find((row) => numberOfRow(row) === number);
}

export function cellFor(index: Source, key: RowKey, column: Column): string | undefined {
  return tablesOf(index)
    .filter(listsFindings)
    .map((table) => plainText(rowOf(table, key)?.cells[columnOf(table, column)] ?? ''))
    .find((cell) => cell !== '');
}

export function statusInTable(index: Source, key: RowKey): string | undefined {
  for (const table of tablesOf(index)) {
    const row = rowOf(table, key);
    const column = table.header.findIndex((cell) => /状态|status|^处[理置]|resolution/i.test(cell));
    const cell = column >= 0 ? row?.cells[column] : row?.cells.find(isClosingWord);
    if (cell) return plainText(cell);
  }
  return undefined;
}

/** Outside a status column only a word on its own counts, so the title "Fixed width breaks" does not. */
export function isClosingWord(text: string): boolean {
  const alone = /^[^\p{L}]*\p{L}{2,12}[^\p{L}]*$/u.test(text) && !/\p{Script=Han}{5}/u.test(text);
  return alone && ['finished', 'dropped'].includes(meaningOf(text));
}

/** Sets a finding's status in each table that has one for it. */
export function statusCellEdits(index: Source, key: RowKey, word: string): TextEdit[] {
  return tablesOf(index).flatMap((table) => {
    const row = rowOf(table, key);
    // In another table, a bare number may count anything.
    const isOurs = row && (listsFindings(table) || /\p{L}/u.test(row.cells[0] ?? ''));
    const cell = isOurs ? cellsOf(index.text, row)[columnOf(table, 'status')] : undefined;
    return cell ? [replaceStatusWord(cell, word)] : [];
  });
}
