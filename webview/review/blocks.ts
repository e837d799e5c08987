// Finds things in the rendered document.
import { skeletonOf } from '../../src/text/word-overlap';

const PASSAGE = ':is(p, h1, h2, h3, h4, h5, h6, tr, .code)[data-line]';
/** Shown in the document, but not part of its text. */
const FOREIGN = '.note-slot, .removed, del, .diagram, .diagram-fault';

export function passagesIn(root: Element): HTMLElement[] {
  return [...root.querySelectorAll<HTMLElement>(PASSAGE)];
}

export function passageAround(node: Node | null): HTMLElement | undefined {
  const element = node instanceof Element ? node : node?.parentElement;
  return element?.closest('.note-slot, .removed')
    ? undefined
    : (element?.closest<HTMLElement>(PASSAGE) ?? undefined);
}

export function lineOf(passage: HTMLElement): number {
  return Number(passage.dataset.line);
}

export function passagesBetween(root: Element, line: number, last: number): HTMLElement[] {
  return passagesIn(root).filter(
    (passage) => lineOf(passage) <= last && Number(passage.dataset.last) >= line,
  );
}

export function textNodesIn(element: Element): Text[] {
  const walker = document.createTreeWalker(
    element,
    NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT,
    (node) => {
      if (!(node instanceof Element)) return NodeFilter.FILTER_ACCEPT;
      return node.matches(FOREIGN) ? NodeFilter.FILTER_REJECT : NodeFilter.FILTER_SKIP;
    },
  );
  const nodes: Text[] = [];
  while (walker.nextNode()) nodes.push(walker.currentNode as Text);
  return nodes;
}

/** The document's own words in some passages, or in the part of them that a range covers. */
export function textOf(passages: readonly Element[], range?: Range): string {
  const covered = (node: Text): string => {
    if (!range) return node.data;
    if (!range.intersectsNode(node)) return '';
    return node.data.slice(
      node === range.startContainer ? range.startOffset : 0,
      node === range.endContainer ? range.endOffset : undefined,
    );
  };
  const texts = passages.map((passage) => textNodesIn(passage).map(covered).join(''));
  return texts.join(' ').replace(/\s+/g, ' ').trim();
}

/** Where a quote stands in some passages, whatever has become of its punctuation. */
export function rangeOfQuote(passages: readonly Element[], quote: string): Range | undefined {
  const letters = passages
    .flatMap(textNodesIn)
    .flatMap((node) =>
      Array.from(node.data.matchAll(/[\p{L}\p{N}]/gu)).flatMap(({ 0: letter, index }) =>
        Array.from({ length: letter.length }, (_, unit) => ({ node, offset: index + unit })),
      ),
    );
  const wanted = skeletonOf(quote);
  const at = letters
    .map(({ node, offset }) => node.data[offset])
    .join('')
    .indexOf(wanted);
  const [first, last] = [letters[at], letters[at + wanted.length - 1]];
  if (!first || !last) return undefined;
  const range = new Range();
  range.setStart(first.node, first.offset);
  range.setEnd(last.node, last.offset + 1);
  return range;
}

/** Scrolls to an element, and moves the keyboard's place there too. */
export function goTo(element: HTMLElement | null | undefined, block: ScrollLogicalPosition = 'center'): void {
  if (!element) return;
  element.scrollIntoView({ block });
  if (!element.hasAttribute('tabindex')) element.tabIndex = -1;
  element.focus({ preventScroll: true });
  const color = getComputedStyle(element).getPropertyValue('--vscode-editor-findMatchHighlightBackground');
  element.animate({ backgroundColor: [color, 'transparent'] }, 1200);
}
