// The numbers of an index: its total, and its table of natures by severity.
import { insertAt, type Span, type TextEdit } from '../../text/edits';
import { lineEndAt } from '../../text/lines';
import { plainText } from '../../text/markdown/inline';
import { cellsOf } from '../../text/markdown/table';
import { nodeAt } from '../../text/yaml/nodes';
import type { Source } from '../../workspace/source';
import { tablesOf, type IndexTable } from './index-table';
import { natureOf } from './terms';

export const MOST_OF_A_NATURE = 5;

export interface Counted {
  readonly natures: readonly string[];
  readonly severity: string | undefined;
  readonly phase: string;
}

/** A number as written, and which findings it counts. */
interface Count extends Span {
  readonly written: number;
  readonly isTotal: boolean;
  readonly counts: (finding: Counted) => boolean;
}

export function countOfNature(findings: readonly Counted[], nature: string): number {
  return kept(findings).filter(({ natures }) => natures[0] === nature).length;
}

/** Each wrong number, with the right one as its `text`. */
export function wrongCounts(index: Source, findings: readonly Counted[]): (Count & TextEdit)[] {
  return countsIn(index).flatMap((count) => {
    const counted = findings.filter(count.counts);
    const isWrong = canCheck(count, findings) && !isCount(count.written, counted);
    return isWrong ? [{ ...count, text: String(counted.length) }] : [];
  });
}

/** `before` is undefined if the index lists findings that we cannot read: then its numbers are only raised. */
export function countAdded(
  index: Source,
  before: readonly Counted[] | undefined,
  added: Counted,
): TextEdit[] {
  const edits = countsIn(index).flatMap((count) => {
    const { start, end, written } = count;
    const counted = before && canCheck(count, before) ? before.filter(count.counts) : undefined;
    const right =
      (counted && !isCount(written, counted) ? counted.length : written) + Number(count.counts(added));
    return right === written ? [] : [{ start, end, text: String(right) }];
  });
  return [...edits, ...missingRow(index, added)];
}

/** An index that leaves dropped findings out of its numbers goes on doing so. */
export function countDropped(index: Source, before: readonly Counted[], dropped: Counted): TextEdit[] {
  return countsIn(index).flatMap(({ start, end, written, counts }) => {
    const counted = before.filter(counts);
    const leavesOut = written !== counted.length && written === kept(counted).length;
    return leavesOut && counts(dropped) ? [{ start, end, text: String(written - 1) }] : [];
  });
}

function kept(findings: readonly Counted[]): Counted[] {
  return findings.filter(({ phase }) => phase !== 'dropped');
}

/** Whether dropped findings still count is the author's choice. */
function isCount(written: number, findings: readonly Counted[]): boolean {
  return written === findings.length || written === kept(findings).length;
}

function canCheck({ isTotal }: Count, findings: readonly Counted[]): boolean {
  const hasOneCell = ({ natures, severity = '' }: Counted): boolean =>
    natures.length === 1 && natures.every(natureOf) && isSeverity(severity);
  return isTotal || findings.every(hasOneCell);
}

function isSeverity(cell: string): boolean {
  return /^P\d$/.test(cell);
}

function isSum(cell = ''): boolean {
  return /^(?:合计|总计|小计|total)$/i.test(plainText(cell));
}

function matrixOf(index: Source): IndexTable | undefined {
  return tablesOf(index).find(
    ({ header, rows }) => header.includes('P1') && rows.some(({ cells }) => natureOf(cells[0] ?? '')),
  );
}

function countsIn(index: Source): Count[] {
  const matrix = matrixOf(index);
  const inMatrix = (matrix?.rows ?? []).flatMap((row) => {
    const [label, ...cells] = cellsOf(index.text, row);
    const nature = natureOf(label?.value ?? '');
    if (!nature && !isSum(label?.value)) return [];
    return cells.flatMap(({ value, start }, column): Count[] => {
      const severity = matrix?.header[column + 1] ?? '';
      const [, marks = '', digits] = /^(\*{0,4})(\d+|[-–—]|)\**$/.exec(value) ?? [];
      if (digits === undefined || !(isSum(severity) || isSeverity(severity))) return [];
      const counts = (each: Counted): boolean =>
        (!nature || each.natures[0] === nature) && (isSum(severity) || each.severity === severity);
      const at = start + marks.length;
      return [{ start: at, end: at + digits.length, written: Number(digits) || 0, isTotal: false, counts }];
    });
  });
  const total = nodeAt(index.data, 'total_findings');
  const digits = total?.kind === 'text' ? /^\d+/.exec(total.value)?.[0] : undefined;
  if (!total || digits === undefined) return inMatrix;
  const start = index.text.indexOf(digits, total.start);
  return [
    { start, end: start + digits.length, written: Number(digits), isTotal: true, counts: () => true },
    ...inMatrix,
  ];
}

/** A matrix may list only the natures that were found. */
function missingRow(index: Source, { natures: [nature], severity }: Counted): TextEdit[] {
  const matrix = matrixOf(index);
  const rows = matrix?.rows.filter(({ cells }) => !isSum(cells[0])) ?? [];
  const last = rows.at(-1);
  if (!matrix || !last || rows.some(({ cells }) => natureOf(cells[0] ?? '') === nature)) return [];
  const cells = matrix.header
    .slice(1)
    .map((name) => (name === severity || isSum(name) ? '1' : isSeverity(name) ? '0' : ''));
  return [insertAt(last.end, `${lineEndAt(index.text, last.end)}| ${[nature, ...cells].join(' | ')} |`)];
}
