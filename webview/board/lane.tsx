import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Card, Column, Filter } from '../../src/guidance/board/columns';
import { CardView } from './card';
import type { Moving } from './moving';
import { columnTitle } from './words';

/** Cards are drawn this many at a time, so that thousands cost no more than a few. */
const BATCH = 15;
const NEAR_END_PX = 400;

export interface Lane {
  readonly column: Column;
  readonly phases: string;
  readonly cards: readonly Card[];
}

interface LaneProps {
  readonly lane: Lane;
  /** Another filter starts the column at its top again. */
  readonly filter: Filter;
  readonly today: string;
  readonly current: string | undefined;
  readonly moving: Moving;
}

export function LaneView({
  lane: { column, phases, cards },
  filter,
  today,
  current,
  moving,
}: LaneProps): VNode {
  const title = columnTitle(column);
  const [asked, setAsked] = useState({ filter, count: BATCH });
  const list = useRef<HTMLUListElement>(null);
  useLayoutEffect(() => {
    list.current?.scrollTo(0, 0);
  }, [filter]);
  const currentIndex = cards.findIndex(({ key }) => key === current);
  const drawn = Math.max(asked.filter === filter ? asked.count : BATCH, currentIndex + 2);
  const drawMore = (): void => {
    setAsked({ filter, count: drawn + BATCH });
  };
  const scroll = (event: Event): void => {
    const { scrollHeight, scrollTop, clientHeight } = event.currentTarget as HTMLElement;
    if (drawn < cards.length && scrollHeight - scrollTop - clientHeight < NEAR_END_PX) drawMore();
  };

  const { held } = moving;
  // Every other column takes the card, so that a wrong move gets its reason.
  const hover = (event: DragEvent): void => {
    if (!held) return;
    // Else the editor takes the drag for a file of its own, and covers the page.
    event.stopPropagation();
    if (held.column !== column) event.preventDefault();
  };
  const drop = (event: DragEvent): void => {
    event.preventDefault();
    moving.letGo();
    if (held) moving.move(held, column);
  };

  return (
    <section
      class={`lane ${held?.targets.includes(column) ? 'target' : ''}`}
      data-column={column}
      aria-label={title}
      onDragEnter={hover}
      onDragOver={hover}
      onDrop={drop}
    >
      <h2>
        <span>{title}</span> <span class="chip">{cards.length}</span>
      </h2>
      <p class="eyebrow phases" title={phases}>
        {phases}
      </p>
      <ul ref={list} class="plain" onScroll={scroll}>
        {cards.slice(0, drawn).map((card, index) => (
          <CardView
            key={card.key}
            card={card}
            today={today}
            isCurrent={index === Math.max(currentIndex, 0)}
            moving={moving}
          />
        ))}
        {drawn < cards.length && (
          <li class="more">
            <button type="button" class="link" tabIndex={-1} onClick={drawMore}>
              {t('Show more ({0} left)', cards.length - drawn)}
            </button>
          </li>
        )}
      </ul>
    </section>
  );
}
