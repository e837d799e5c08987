import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { COLUMNS, type Card } from '../../src/guidance/board/columns';
import type { Lane } from './lane';
import type { Moving } from './moving';

const PAGE = 10;

export interface Keyboard {
  /** The key of the card that has the focus, or had it last. */
  readonly current: string | undefined;
  readonly onFocusIn: (event: FocusEvent) => void;
  readonly onKeyDown: (event: KeyboardEvent) => void;
}

export function useKeyboard(lanes: readonly Lane[], moving: Moving): Keyboard {
  const [current, setCurrent] = useState<string | undefined>(undefined);
  const wantsFocus = useRef(false);
  const column = lanes.find(({ cards }) => cards.some(({ key }) => key === current))?.column;

  useLayoutEffect(() => {
    // A card that changes column is drawn anew, which drops the focus.
    const isLost = document.activeElement === document.body && document.hasFocus();
    if (current !== undefined && (wantsFocus.current || isLost))
      document.querySelector<HTMLElement>(`[data-key="${CSS.escape(current)}"] .card-title`)?.focus();
    wantsFocus.current = false;
  }, [current, column]);

  return {
    current,
    onFocusIn: (event) => {
      setCurrent(keyAt(event) ?? current);
    },
    onKeyDown: (event) => {
      const key = keyAt(event);
      const card = lanes.flatMap(({ cards }) => cards).find((each) => each.key === key);
      if (!card || event.ctrlKey || event.metaKey || event.altKey) return;
      if (event.shiftKey) {
        if (event.key === 'ArrowRight') moving.advance(card);
        else if (event.key === 'ArrowLeft') moving.move(card, COLUMNS[0]);
        else return;
      } else {
        const next = neighbour(lanes, card, event.key);
        if (!next) return;
        wantsFocus.current = next.key !== current;
        setCurrent(next.key);
      }
      event.preventDefault();
    },
  };
}

function keyAt({ target }: Event): string | undefined {
  return (target as HTMLElement).closest<HTMLElement>('[data-key]')?.dataset.key;
}

/** Undefined for a key that goes nowhere. At an edge, the card itself. */
function neighbour(lanes: readonly Lane[], card: Card, key: string): Card | undefined {
  const filled = lanes.filter(({ cards }) => cards.length > 0);
  const across = filled.findIndex(({ column }) => column === card.column);
  const down = filled[across]?.cards.indexOf(card) ?? 0;
  const places: Partial<Record<string, readonly [number, number]>> = {
    ArrowUp: [across, down - 1],
    ArrowDown: [across, down + 1],
    ArrowLeft: [across - 1, down],
    ArrowRight: [across + 1, down],
    PageUp: [across, down - PAGE],
    PageDown: [across, down + PAGE],
    Home: [across, 0],
  };
  const place = places[key];
  if (!place) return undefined;
  const cards = filled[place[0]]?.cards ?? [];
  return cards[Math.max(0, Math.min(place[1], cards.length - 1))] ?? card;
}
