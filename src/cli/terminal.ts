import { styleText } from 'node:util';
import { oneLine, pad, truncate, widthOf } from '../text/display';
import type { Place } from '../workspace/problem';

export type Style = 'bold' | 'dim' | 'red' | 'green' | 'yellow' | 'cyan';

export interface Cell {
  readonly text: string;
  readonly style?: Style;
  /** Cut to fit the terminal. */
  readonly flexible?: boolean;
}

export type Section = readonly [heading: string, lines: readonly string[]];

/** One without a text is left out. */
export type NamedFact = readonly [name: string, text: string | undefined];

const GAP = '  ';
const NARROWEST_FLEXIBLE = 24;
const WIDEST_FLEXIBLE = 60;

/** Results go to standard output. */
export function print(text: string): void {
  process.stdout.write(text.endsWith('\n') ? text : `${text}\n`);
}

export function printJson(value: unknown): void {
  const json = JSON.stringify(value, null, process.stdout.isTTY ? 2 : undefined);
  // JSON lets these control characters stand, and a terminal obeys them.
  print(json.replace(/[\u007F-\u009F]/g, (character) => `\\u00${character.charCodeAt(0).toString(16)}`));
}

/** Messages go to standard error. */
export function say(text: string): void {
  process.stderr.write(`${text}\n`);
}

/** Plain unless standard output is a terminal that has colours, or FORCE_COLOR is set. */
export function styled(style: Style | undefined, text: string): string {
  return style && text !== ''
    ? styleText(style, text, { stream: process.stdout, validateStream: true })
    : text;
}

export function placeText({ file, line }: Place): string {
  return `${oneLine(file)}:${line}`;
}

/** Rows in columns that line up, where a Chinese character takes two. */
export function alignedRows(rows: readonly (readonly Cell[])[]): string[] {
  const cells = rows.map((row) => row.map((cell) => ({ ...cell, text: oneLine(cell.text) })));
  const natural = (cells[0] ?? []).map((_, column) =>
    cells.reduce((widest, row) => Math.max(widest, widthOf(row[column]?.text ?? '')), 0),
  );
  const isFlexible = (column: number): boolean => cells[0]?.[column]?.flexible ?? false;
  const fixed = natural.reduce(
    (sum, width, column) => sum + GAP.length + (isFlexible(column) ? 0 : width),
    0,
  );
  const flexibleCount = natural.filter((width, column) => width > 0 && isFlexible(column)).length;
  const room = process.stdout.isTTY
    ? Math.max(NARROWEST_FLEXIBLE, Math.floor((process.stdout.columns - fixed) / flexibleCount))
    : WIDEST_FLEXIBLE;
  const widths = natural.map((width, column) => (isFlexible(column) ? Math.min(width, room) : width));

  return cells.map((row) => {
    const parts = row.flatMap(({ text, style }, column) => {
      const width = widths[column] ?? 0;
      const shown = truncate(text, width);
      return width === 0 ? [] : [styled(style, shown) + pad(shown, width).slice(shown.length)];
    });
    return (GAP + parts.join(GAP)).trimEnd();
  });
}

export function factRows(facts: readonly NamedFact[]): string[] {
  return alignedRows(
    facts.flatMap(([name, text]) => (text ? [[{ text: name, style: 'dim' }, { text }] as const] : [])),
  );
}

/** Those without lines are left out. */
export function printSections(sections: readonly Section[]): void {
  const blocks = sections
    .filter(([, lines]) => lines.length > 0)
    .map(([heading, lines]) => [styled('bold', oneLine(heading)), ...lines].join('\n'));
  if (blocks.length > 0) print(blocks.join('\n\n'));
}

export function canAsk(): boolean {
  return process.stdin.isTTY && process.stderr.isTTY;
}

/** Undefined when the person presses Ctrl-C or Ctrl-D. */
export async function ask(question: string): Promise<string | undefined> {
  const { createInterface } = await import('node:readline/promises');
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const closed = new Promise<undefined>((resolve) =>
    terminal.once('close', () => {
      resolve(undefined);
    }),
  );
  try {
    const answer = await Promise.race([terminal.question(`${question} `).catch(() => undefined), closed]);
    // Those keys leave the cursor on the question's line.
    if (answer === undefined) say('');
    return answer?.trim();
  } finally {
    terminal.close();
  }
}

export async function agree(question: string): Promise<boolean> {
  return /^(?:y|yes|ｙ|是|是的|好)$/i.test((await ask(`${question} [y/N]`)) ?? '');
}
