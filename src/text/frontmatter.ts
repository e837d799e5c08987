import { t } from '@vscode/l10n';
import { insertAt, type TextEdit } from './edits';
import type { Fault } from './fault';
import { lineEndAt, linesOf, startOfLine, startOfNextLine, type Line } from './lines';
import { invalid } from './yaml/causes';
import type { YamlNode } from './yaml/nodes';
import { readYaml } from './yaml/read';
import { renderYaml, setFields, type FieldValues, type YamlRecord } from './yaml/write';

export interface Frontmatter {
  readonly root: YamlNode | undefined;
  readonly faults: readonly Fault[];
  /** Where the YAML starts; undefined in a document without frontmatter. */
  readonly start?: number;
  readonly bodyStart: number;
  /** False when the text ended first, so more text could change this reading. */
  readonly closed: boolean;
}

const NONE: Frontmatter = { root: undefined, faults: [], bodyStart: 0, closed: true };
const DASHES = /^(?:-{3}|－{3}|—{3})\s*$/;
const CODE_FENCE = /^`{3,}\s*(?:(?:ya?ml|markdown|md)\s*)?$/;
const FIELD = /^\s*["']?[\p{L}_][\p{L}\p{N}_ -]{0,80}["']?[:：]/u;
const TELLING_FIELD = /^(?:doc_type|status)[:：]/m;

export function readFrontmatter(text: string): Frontmatter {
  const lines = linesOf(text);
  let opening = nextWithText(lines);
  const fence = opening && CODE_FENCE.test(opening.text) ? opening : undefined;
  if (fence) opening = nextWithText(lines);
  if (!opening || (!fence && !DASHES.test(opening.text))) return NONE;

  const dashed = DASHES.test(opening.text);
  const start = dashed ? startOfNextLine(text, opening.end) : opening.start;
  const closing = findLine(lines, (line) =>
    dashed ? DASHES.test(line) || line === '...' : CODE_FENCE.test(line),
  );
  const yaml = text.slice(start, closing?.start);
  if (dashed ? isProse(yaml) : !TELLING_FIELD.test(yaml)) return NONE;

  const reading = closing && readYaml(text, start, closing.start);
  // A rule further down the body is no closing line.
  if (!closing || !reading || (reading.faults.length > 0 && /\n[^\S\n]*\n#{1,6} /.test(yaml))) {
    return readUnclosed(text, opening, start);
  }
  const faults = [...reading.faults];
  if (fence) faults.unshift(invalid(fence.start, t('it is wrapped in a code fence. Remove the fence.')));
  else if (!opening.text.startsWith('---')) {
    faults.unshift(invalid(opening.start, t('frontmatter opens and closes with three plain hyphens.')));
  }
  return { root: reading.root, faults, start, bodyStart: startOfNextLine(text, closing.end), closed: true };
}

/** A document may open with a horizontal rule. */
function isProse(yaml: string): boolean {
  const first = findLine(linesOf(yaml), (line) => /^\s*[^\s#<]/.test(line));
  return first !== undefined && !FIELD.test(first.text) && !TELLING_FIELD.test(yaml);
}

function readUnclosed(text: string, opening: Line, start: number): Frontmatter {
  const end = findLine(linesOf(text, start), (line) => /^\s*$|^#{1,6} /.test(line))?.start ?? text.length;
  const message = t('The frontmatter is never closed. End it with a "---" line.');
  const faults: Fault[] = [{ rule: 'frontmatter', offset: opening.start, message }];
  return { root: readYaml(text, start, end).root, faults, start, bodyStart: end, closed: false };
}

function nextWithText(lines: Iterator<Line, void>): Line | undefined {
  return findLine(lines, (line) => line.trim() !== '');
}

/** Unlike a for-of loop, this leaves the iterator open for the next search. */
function findLine(lines: Iterator<Line, void>, matches: (line: string) => boolean): Line | undefined {
  for (let next = lines.next(); !next.done; next = lines.next()) {
    if (matches(next.value.text)) return next.value;
  }
  return undefined;
}

export function renderFrontmatter(values: YamlRecord): string {
  return `---\n${renderYaml(values)}---\n\n`;
}

/** The smallest edits that give a document these fields, adding frontmatter where it has none. */
export function setFrontmatter(text: string, { root, start }: Frontmatter, values: FieldValues): TextEdit[] {
  if (root?.kind === 'map' && root.fields.size > 0) return setFields(text, root, values);
  const added = start === undefined ? renderFrontmatter(values) : renderYaml(values);
  // The text may end with its opening line.
  const gap = start === undefined || startOfLine(text, start) === start ? '' : '\n';
  return [insertAt(start ?? 0, (gap + added).replaceAll('\n', lineEndAt(text)))];
}
