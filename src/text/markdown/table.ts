import type { TableRow } from './blocks';
import type { LabelledValue } from './scan';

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
