import type { Point } from '@dagrejs/dagre';
import type { RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { CARD, type Layout } from './layout';

interface View extends Point {
  readonly scale: number;
}

const MARGIN = 24;
const SMALLEST = 0.01;
const LARGEST = 2;
const READABLE = 0.75;

export interface Viewport {
  readonly ref: RefObject<HTMLDivElement | null>;
  readonly view: View;
  readonly pan: (x: number, y: number) => void;
  /** `around` stays where it is; by default the middle. */
  readonly zoom: (factor: number, around?: Point) => void;
  readonly fit: () => void;
  /** Brings a card into view, at a size that can be read. */
  readonly reveal: (slug: string) => void;
}

/** It opens on the whole graph if that can be read, and else on `selected`, which it keeps in view when resized. */
export function useViewport(layout: Layout, selected: string | undefined): Viewport {
  const ref = useRef<HTMLDivElement | null>(null);
  const [view, setView] = useState<View>({ x: 0, y: 0, scale: 1 });
  const size = (): Point => ({ x: ref.current?.clientWidth ?? 0, y: ref.current?.clientHeight ?? 0 });

  function fitted(): View {
    const { x, y } = size();
    const wanted = Math.min(1, (x - 2 * MARGIN) / layout.width, (y - 2 * MARGIN) / layout.height);
    const scale = Math.max(SMALLEST, wanted);
    return { scale, x: (x - layout.width * scale) / 2, y: (y - layout.height * scale) / 2 };
  }

  function centredOn(centre: Point | undefined, scale: number): View {
    const along = (room: number, length: number, at = 0): number =>
      length * scale <= room - 2 * MARGIN
        ? (room - length * scale) / 2
        : Math.min(MARGIN, Math.max(room - MARGIN - length * scale, room / 2 - at * scale));
    return {
      scale,
      x: along(size().x, layout.width, centre?.x),
      y: along(size().y, layout.height, centre?.y),
    };
  }

  function reveal(slug: string): void {
    const centre = layout.centres.get(slug);
    if (!centre) return;
    setView((old) => {
      if (old.scale < 0.5) return centredOn(centre, READABLE);
      const shift = (offset: number, at: number, length: number, room: number): number => {
        const start = offset + (at - length / 2) * old.scale;
        return offset + Math.max(MARGIN - start, Math.min(0, room - MARGIN - start - length * old.scale));
      };
      return {
        ...old,
        x: shift(old.x, centre.x, CARD.width, size().x),
        y: shift(old.y, centre.y, CARD.height, size().y),
      };
    });
  }

  const settle = useRef<() => void>(() => undefined);
  settle.current = () => {
    const whole = fitted();
    setView(whole.scale >= READABLE ? whole : centredOn(layout.centres.get(selected ?? ''), 0.85));
  };
  useLayoutEffect(() => {
    let settledWidth = 0;
    // A hidden tab has no width, and must come back as it was left.
    const observer = new ResizeObserver(() => {
      const { x } = size();
      if (x > 0 && x !== settledWidth) settle.current();
      settledWidth = x || settledWidth;
    });
    if (ref.current) observer.observe(ref.current);
    return () => {
      observer.disconnect();
    };
  }, [layout]);

  return {
    ref,
    view,
    reveal,
    pan: (x, y) => {
      setView((old) => ({ ...old, x: old.x + x, y: old.y + y }));
    },
    zoom: (factor, around = { x: size().x / 2, y: size().y / 2 }) => {
      setView((old) => {
        const scale = Math.min(LARGEST, Math.max(Math.min(0.2, fitted().scale), old.scale * factor));
        const ratio = scale / old.scale;
        return { scale, x: around.x - (around.x - old.x) * ratio, y: around.y - (around.y - old.y) * ratio };
      });
    },
    fit: () => {
      setView(fitted());
    },
  };
}
