import type { Figure } from './figure';
import type { BenchProject } from './project';

export interface Column {
  readonly project: BenchProject;
  readonly figures: Figure[];
}

/** The generated size at which the targets hold. */
const JUDGED_SIZE = 10;

export function describeTable(columns: readonly Column[]): string {
  const rows = new Map(columns.flatMap(({ figures }) => figures).map((figure) => [figure.label, figure]));
  return aligned([
    ['', 'Target', ...columns.map(({ project }) => project.name)],
    ['Files', '', ...columns.map(({ project }) => String(project.files))],
    ...[...rows.values()].map(({ label, target, against, unit }) => [
      label,
      target === undefined ? '' : `${target}${against === undefined ? ` ${unit}` : 'x'}`,
      ...columns.map((column) => cell(column, label)),
    ]),
  ]);
}

/** Compares the two largest generated projects, if there are two. */
export function describeGrowth(columns: readonly Column[]): string[] {
  const [large, small] = columns
    .filter(({ project }) => project.size !== undefined)
    .sort((a, b) => b.project.files - a.project.files);
  if (!large || !small) return [];
  const linear = large.project.files / small.project.files;
  const rows = large.figures
    .filter(({ grows }) => grows)
    .map(({ label, value }) => {
      const growth = value / (figureIn(small, label)?.value ?? NaN);
      return [label, `${growth.toFixed(1)}x${growth <= linear ? '' : ' MISSED'}`];
    });
  const heading = [`From ${small.project.name} to ${large.project.name}`, `Linear is ${linear.toFixed(1)}x`];
  return [aligned([heading, ...rows])];
}

function figureIn({ figures }: Column, label: string): Figure | undefined {
  return figures.find((figure) => figure.label === label);
}

function cell(column: Column, label: string): string {
  const figure = figureIn(column, label);
  if (!figure) return '';
  const { value, unit, against, target = Infinity } = figure;
  const compared = value / (against ?? 1);
  const isMissed = (column.project.size ?? JUDGED_SIZE) === JUDGED_SIZE && !(compared <= target);
  const ratio = against === undefined ? '' : `, ${compared.toFixed(2)}x`;
  return `${value.toFixed(0)} ${unit}${ratio}${isMissed ? ' MISSED' : ''}`;
}

function aligned(rows: readonly (readonly string[])[]): string {
  const width = (at: number): number => Math.max(...rows.map((row) => row[at]?.length ?? 0));
  return rows
    .map((row) => row.map((text, at) => text.padEnd(width(at))).join('   '))
    .map((line) => line.trimEnd())
    .join('\n');
}
