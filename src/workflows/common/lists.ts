import type { Block } from '../../text/markdown/blocks';

/**
 * Puts indented bullets back under the numbered item above them. Markdown takes them for a new list when
 * they stop short of the item's text, as two spaces do under "1." and three under "10.".
 */
export function nestShallowBullets(text: string, blocks: readonly Block[]): Block[] {
  const nested: Block[] = [];
  for (const block of blocks) {
    const above = nested.at(-1);
    const indented = block.kind === 'list' && !block.ordered && text[block.start] === ' ';
    const owner = indented && above?.kind === 'list' && above.ordered ? above.items.at(-1) : undefined;
    if (owner && above?.kind === 'list') {
      const item = { ...owner, end: block.end, children: [...owner.children, block] };
      nested[nested.length - 1] = { ...above, end: block.end, items: above.items.with(-1, item) };
    } else {
      nested.push(block);
    }
  }
  return nested;
}
