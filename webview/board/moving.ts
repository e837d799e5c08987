import { useRef, useState } from 'preact/hooks';
import type { Card, Column } from '../../src/guidance/board/columns';
import { orToast } from '../shared/notices';
import { ask } from './ask';

/** A card never moves by itself: a move asks for Advance, and the card follows once its files say so. */
export interface Moving {
  /** The card that is being dragged. */
  readonly held: Card | undefined;
  readonly pickUp: (card: Card, event: DragEvent) => void;
  readonly letGo: () => void;
  readonly move: (card: Card, to: Column) => void;
  readonly advance: (card: Card) => void;
}

export function useMoving(): Moving {
  const [held, setHeld] = useState<Card | undefined>(undefined);
  // So that a double click, or a key held down, asks once.
  const underWay = useRef(new Set<string>());
  const move = ({ key, phase }: Card, to: Column): void => {
    if (underWay.current.has(key)) return;
    underWay.current.add(key);
    orToast(ask('move', { key, seen: phase, to }).finally(() => underWay.current.delete(key)));
  };
  return {
    held,
    move,
    advance: (card) => {
      move(card, card.targets[0] ?? card.column);
    },
    pickUp: (card, { dataTransfer }) => {
      if (dataTransfer) dataTransfer.effectAllowed = 'move';
      dataTransfer?.setData('application/x-stablehand-card', card.key);
      setHeld(card);
    },
    letGo: () => {
      setHeld(undefined);
    },
  };
}
