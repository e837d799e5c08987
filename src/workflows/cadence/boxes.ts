import type { Span } from '../../text/edits';
import { linesOf } from '../../text/lines';

/** Its span is its own line, and the indented lines that belong to it. */
export interface Box extends Span {
  /** The Markdown after the brackets. */
  readonly text: string;
  /** The offset of the mark between the brackets. */
  readonly mark: number;
  readonly ticked: boolean;
}

const BOX = /^(\s*)(?:[-*+]|\d+[.)])\s+\[([ \u00A0\u3000xX✓✔√])\](?!\()(.*)/;

/** A box below another counts too: any open one keeps Cadence at its stage. */
export function boxesIn(visible: string, { start, end }: Span): Box[] {
  const boxes: Box[] = [];
  let enclosing: { readonly indent: number; readonly box: { end: number } }[] = [];
  for (const line of linesOf(visible, start, end)) {
    const indent = line.text.search(/\S/);
    if (indent < 0) continue;
    enclosing = enclosing.filter((each) => each.indent < indent);
    for (const { box } of enclosing) box.end = line.end;
    const [, , sign, text = ''] = BOX.exec(line.text) ?? [];
    if (sign === undefined) continue;
    const mark = line.start + line.text.indexOf('[') + 1;
    const box = { start: line.start, end: line.end, text: text.trim(), mark, ticked: sign.trim() !== '' };
    boxes.push(box);
    enclosing.push({ indent, box });
  }
  return boxes;
}

export function outermost(boxes: readonly Box[]): Box[] {
  let covered = 0;
  return boxes.filter(({ start, end }) => {
    const isOutside = start >= covered;
    covered = Math.max(covered, end);
    return isOutside;
  });
}
