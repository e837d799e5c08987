// Puts each note below its passage, inside the rendered document.
import { createPortal, type ComponentChildren, type VNode } from 'preact';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { passagesBetween, rangeOfQuote } from './blocks';
import type { Lines } from './drafts';

export interface Placed {
  readonly key: string;
  readonly place: Lines;
  /** Its lines are those of an earlier text, so it stays where it is until they are known. */
  readonly stale: boolean;
  /** The words to mark in the passage. */
  readonly quote: string | undefined;
  readonly content: ComponentChildren;
}

/** The rendered document. A new object each time its blocks change. */
export interface Shown {
  readonly root: HTMLElement;
}

export function NotesLayer({
  shown,
  placed,
}: {
  readonly shown: Shown;
  readonly placed: readonly Placed[];
}): VNode {
  const signature = JSON.stringify(placed.map(({ place, quote }) => [place, quote]));
  useLayoutEffect(() => {
    const mark = (): void => {
      const ranges = placed.flatMap(({ place, quote }) => {
        const range =
          quote === undefined
            ? undefined
            : rangeOfQuote(passagesBetween(shown.root, place.line, place.last), quote);
        return range ? [range] : [];
      });
      CSS.highlights.set('noted', new Highlight(...ranges));
    };
    mark();
    shown.root.addEventListener('redrawn', mark);
    return () => {
      shown.root.removeEventListener('redrawn', mark);
    };
  }, [shown, signature]);
  return (
    <>
      {placed.map((each) => (
        <Slot key={each.key} shown={shown} placed={each} />
      ))}
    </>
  );
}

function Slot({ shown, placed }: { readonly shown: Shown; readonly placed: Placed }): VNode {
  const { place, stale, content } = placed;
  const slot = useMemo(() => {
    const element = Object.assign(document.createElement('div'), { className: 'note-slot' });
    // Before its content is drawn, since a field outside the page cannot take the focus.
    putBelow(element, shown.root, place);
    return element;
  }, []);
  const focused = slot.contains(document.activeElement) ? document.activeElement : undefined;
  const top = focused ? slot.getBoundingClientRect().top : undefined;
  useLayoutEffect(() => {
    if (!stale || !slot.isConnected) putBelow(slot, shown.root, place);
    if (focused instanceof HTMLElement && focused !== document.activeElement)
      focused.focus({ preventScroll: true });
    // A note that is being written stays under the person's eyes, whatever grows above it.
    if (top !== undefined) scrollBy(0, slot.getBoundingClientRect().top - top);
  }, [shown, place.line, place.last, stale]);
  useLayoutEffect(
    () => () => {
      slot.remove();
    },
    [],
  );
  return <>{createPortal(content, slot)}</>;
}

function putBelow(slot: HTMLElement, root: HTMLElement, { line, last }: Lines): void {
  const passage = passagesBetween(root, line, last).at(-1);
  let above = passage?.closest('.table') ?? passage;
  if (!above) {
    if (!slot.isConnected) root.append(slot);
    return;
  }
  while (above.nextElementSibling?.matches('.note-slot')) {
    above = above.nextElementSibling;
    if (above === slot) return;
  }
  above.after(slot);
}
