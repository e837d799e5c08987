import { editsBetween } from './difference';
import { applyEdits, insertAt, type TextEdit } from './edits';
import { readFrontmatter, type Frontmatter } from './frontmatter';
import { lineEndAt, linesOf, startOfNextLine, type Line } from './lines';
import { isValidYaml, mendEntries } from './yaml/mend';
import { sameValue } from './yaml/nodes';
import { readYaml } from './yaml/read';

export type Format = 'yaml' | 'markdown';

/** In characters of YAML. The fix is worked out for every check, and takes quadratic time in the lines that it changes. */
export const MOST_MENDED = 64 * 1024;
const FENCE = /^(?:```|~~~)/;
const DASHES = /^(?:-{3}|－{3}|—{3})\s*$/;

/**
 * Edits after which a strict parser reads what the lenient one read, or undefined if there are none, as when
 * a line means nothing to either. Repeated keys stay.
 */
export function mendSyntax(text: string, format: Format): TextEdit[] | undefined {
  const { root, bodyStart } = readAs(text, format);
  if (bodyStart > MOST_MENDED) return undefined;
  const framed = applyEdits(text, format === 'yaml' ? yamlFrame(text) : frontmatterFrame(text));
  const reading = readAs(framed, format);
  if (!root || !reading.root) return undefined;

  for (const joinLines of [false, true]) {
    const mended = applyEdits(framed, mendEntries(framed, reading.root, joinLines));
    const result = readAs(mended, format);
    const valid =
      result.faults.every(({ rule }) => rule === 'repeated-key') &&
      isValidYaml(
        mended.slice(result.start, format === 'yaml' ? undefined : closingLine(mended, result)?.start),
      );
    if (valid && mended !== text && sameValue(result.root, root)) return editsBetween(text, mended);
  }
  return undefined;
}

export function readAs(text: string, format: Format): Frontmatter {
  if (format === 'markdown') return readFrontmatter(text);
  return { ...readYaml(text), start: 0, bodyStart: text.length, closed: true };
}

function removal(text: string, { start, end }: Line): TextEdit {
  return { start, end: startOfNextLine(text, end), text: '' };
}

function closingLine(text: string, { start, bodyStart }: Frontmatter): Line | undefined {
  return [...linesOf(text, start, bodyStart)].at(-1);
}

/** Removes code fences, and the lines that part one document into several. */
function yamlFrame(text: string): TextEdit[] {
  const lines = [...linesOf(text)].filter((line) => !/^\s*(?:#|$)/.test(line.text));
  return lines
    .filter((line, index) => FENCE.test(line.text) || (index > 0 && /^(?:---|\.\.\.)\s*$/.test(line.text)))
    .map((line) => removal(text, line));
}

/** Leaves the frontmatter between two plain `---` lines. */
function frontmatterFrame(text: string): TextEdit[] {
  const frontmatter = readFrontmatter(text);
  const { start, bodyStart, closed } = frontmatter;
  const withText = (from: number, to?: number): Line[] =>
    [...linesOf(text, from, to)].filter((line) => line.text.trim() !== '');
  const above = withText(0, start ?? 0);
  const opening = above.at(-1);
  const closing = closed ? closingLine(text, frontmatter) : undefined;
  if (!opening) return [];

  const edits: TextEdit[] = [opening, closing]
    .filter((line) => line !== undefined)
    .filter((line) => !line.text.startsWith('---') && line.text !== '...')
    .map((line) => ({ ...line, text: '---' }));
  if (!closed) {
    const lineEnd = lineEndAt(text);
    edits.push(
      insertAt(bodyStart, `${/[\r\n]/.test(text.charAt(bodyStart - 1)) ? '' : lineEnd}---${lineEnd}`),
    );
  }
  if (above[0] && above.length > 1 && DASHES.test(opening.text)) {
    // The fence ends after the frontmatter, or after the whole document.
    const body = withText(bodyStart);
    const unpaired = body.filter((line) => FENCE.test(line.text)).length % 2 === 1;
    const end = unpaired
      ? [body[0], body.at(-1)].find((line) => /^`{3,}\s*$/.test(line?.text ?? ''))
      : undefined;
    edits.push(removal(text, above[0]), ...(end ? [removal(text, end)] : []));
  }
  return edits;
}
