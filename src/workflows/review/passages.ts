import type { Block } from '../../text/markdown/blocks';
import { plainText } from '../../text/markdown/inline';
import type { Source } from '../../workspace/source';

/** The smallest block that a note can stand on: a heading, paragraph, list item, table row or code block. */
export interface Passage {
  readonly kind: Block['kind'];
  readonly text: string;
  /** The heading above it. */
  readonly section: string;
  readonly line: number;
  readonly last: number;
}

const known = new WeakMap<Source, Passage[]>();

export function passagesOf(document: Source): Passage[] {
  const passages = known.get(document) ?? findPassages(document);
  known.set(document, passages);
  return passages;
}

function findPassages(document: Source): Passage[] {
  const passages: Passage[] = [];
  let section = '';
  const add = (
    kind: Block['kind'],
    start: number,
    markdown: string,
    height = markdown.split('\n').length,
  ): void => {
    const text = plainText(markdown.replace(/^\[[ xX]\] |<br ?\/?>/gi, ' '));
    const { line } = document.placeAt(start);
    if (kind === 'heading') section = text;
    passages.push({ kind, text, section, line, last: line + height - 1 });
  };
  const visit = (block: Block): void => {
    if (block.kind === 'list') {
      for (const item of block.items) {
        if (item.text !== '') add('list', item.start, item.text);
        item.children.forEach(visit);
      }
    } else if (block.kind === 'table') {
      add('table', block.start, block.header.join(' | '));
      for (const row of block.rows) add('table', row.start, row.cells.join(' | '));
    } else if (block.kind === 'code') {
      add(
        'code',
        block.start,
        block.text,
        document.placeAt(block.end - 1).line - document.placeAt(block.start).line + 1,
      );
    } else {
      add(block.kind, block.start, block.text);
    }
  };
  document.blocks.forEach(visit);
  return passages;
}
