import { enhanceCodeBlocks } from './code-blocks';

/** What each shown block looked like when it was rendered, wherever in the file it stood. */
const looks = new WeakMap<Element, string>();

/**
 * Makes `shown` hold the blocks of `fresh`. Blocks that are the same stay in place, and with them the
 * scroll position, the selection and diagrams that are already drawn.
 */
export function patchBlocks(shown: HTMLElement, fresh: HTMLElement): void {
  const reusable = new Map<string, Element[]>();
  for (const block of shown.children) {
    const look = looks.get(block);
    if (look !== undefined) reusable.set(look, [...(reusable.get(look) ?? []), block]);
  }
  const blocks = [...fresh.children].map((block) => {
    const look = block.outerHTML.replace(/ data-(?:line|last)="\d+"/g, '');
    const kept = reusable.get(look)?.shift();
    if (kept) copyLines(block, kept);
    else enhanceCodeBlocks(block);
    looks.set(kept ?? block, look);
    return kept ?? block;
  });

  for (const unused of [...reusable.values()].flat()) unused.remove();
  let next = shown.firstElementChild;
  for (const block of blocks) {
    // Whatever else a page has put between the blocks stays where it is.
    while (next && !looks.has(next)) next = next.nextElementSibling;
    if (block === next) next = next.nextElementSibling;
    else shown.insertBefore(block, next);
  }
}

function copyLines(from: Element, to: Element): void {
  const placed = (block: Element): Element[] => [block, ...block.querySelectorAll('[data-line]')];
  const targets = placed(to);
  placed(from).forEach((source, index) => {
    for (const name of ['data-line', 'data-last']) {
      const value = source.getAttribute(name);
      if (value !== null) targets[index]?.setAttribute(name, value);
    }
  });
}
