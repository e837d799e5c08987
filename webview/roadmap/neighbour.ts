import type { Point } from '@dagrejs/dagre';
import type { Layout } from './layout';

/** The card that an arrow key leads to: the nearest that way, and rather straight on than aslant. */
export function neighbour({ centres }: Layout, slug: string, way: Point): string | undefined {
  const here = centres.get(slug);
  if (!here) return undefined;
  let best: { slug: string; cost: number } | undefined;
  for (const [other, { x, y }] of centres) {
    const ahead = (x - here.x) * way.x + (y - here.y) * way.y;
    const aside = Math.abs((x - here.x) * way.y + (y - here.y) * way.x);
    const cost = ahead + aside * 2;
    if (ahead > 1 && (!best || cost < best.cost)) best = { slug: other, cost };
  }
  return best?.slug;
}
