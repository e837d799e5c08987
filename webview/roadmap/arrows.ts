import type { Point } from '@dagrejs/dagre';

/** A layout is worked out from top to bottom. One that reads from left to right is that, turned. */
export interface Frame {
  /** A card's size before turning. */
  readonly width: number;
  readonly height: number;
  readonly turn: (point: Point) => Point;
}

const HEAD_ROOM = 8;
const ASIDE = 40;

/** As SVG. Leaves and arrives square to the cards, and runs straight past the rows between. */
export function pathBetween(frame: Frame, from: Point, to: Point, passed: readonly Point[]): string {
  const at = (across: number, along: number): string => {
    const { x, y } = frame.turn({ x: across, y: along });
    return `${x},${y}`;
  };
  if (from === to) {
    const [x, y] = [from.x + frame.width / 2, from.y];
    return `M${at(x, y - 16)}C${at(x + 30, y - 28)} ${at(x + 30, y + 28)} ${at(x, y + 16)}`;
  }
  const half = frame.height / 2;
  const down = to.y >= from.y ? 1 : -1;
  // An arrow that runs back, in a cycle, keeps clear of the one that runs forward.
  const aside = down > 0 ? 0 : ASIDE;
  let last = { x: from.x + aside, y: from.y + down * half };
  let path = `M${at(last.x, last.y)}`;
  for (const [index, { x, y }] of [...passed, { x: to.x + aside, y: to.y }].entries()) {
    const isEnd = index === passed.length;
    const entry = y - down * (isEnd ? half + HEAD_ROOM : half);
    const middle = (last.y + entry) / 2;
    path += `C${at(last.x, middle)} ${at(x, middle)} ${at(x, entry)}`;
    last = { x, y: y + down * (isEnd ? -half : half) };
    path += `L${at(last.x, last.y)}`;
  }
  return path;
}
