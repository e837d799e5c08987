// Where each item and each arrow goes. Dependencies stand above what waits for them.
import { Graph, layout, type EdgeLabel, type GraphLabel, type NodeLabel, type Point } from '@dagrejs/dagre';

export const CARD = { width: 256, height: 118 } as const;
const GAP = { x: 24, y: 44 } as const;
/** Dagre's time grows with the rows that arrows cross. Beyond this many, the longest are drawn directly. */
const MAX_CROSSED_ROWS = 800;
const LARGE = 150;

export interface Dependent {
  readonly slug: string;
  readonly dependsOn: readonly string[];
}

export interface Arrow {
  readonly from: string;
  readonly to: string;
  /** As SVG. */
  readonly path: string;
}

export interface Layout {
  /** The centre of each card. */
  readonly centres: ReadonlyMap<string, Point>;
  readonly arrows: readonly Arrow[];
  readonly width: number;
  readonly height: number;
}

type Link = Omit<Arrow, 'path'>;

export function layOut(nodes: readonly Dependent[]): Layout {
  const links = nodes.flatMap(({ slug, dependsOn }) =>
    [...new Set(dependsOn)].map((from) => ({ from, to: slug })),
  );
  const linked = new Set(links.flatMap(({ from, to }) => [from, to]));
  // By number, since a slug such as "constructor" would upset dagre's tables.
  const ids = new Map(nodes.map(({ slug }, index) => [slug, `n${index}`]));
  const id = (slug: string): string => ids.get(slug) ?? '';

  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>();
  const large = nodes.length > LARGE;
  graph.setGraph({
    nodesep: GAP.x,
    ranksep: GAP.y,
    edgesep: 12,
    ranker: large ? 'tight-tree' : 'network-simplex',
  });
  for (const { slug } of nodes) if (linked.has(slug)) graph.setNode(id(slug), { ...CARD });
  const routed = affordable(nodes, links);
  for (const { from, to } of routed) graph.setEdge(id(from), id(to), {});
  if (linked.size > 0) layout(graph);

  const centres = new Map<string, Point>();
  for (const slug of linked) {
    const { x = 0, y = 0 } = graph.node(id(slug));
    centres.set(slug, { x, y });
  }
  let { width = 0, height = 0 } = graph.graph();

  // In one row, as dagre would have them, items without arrows make the picture far too wide.
  const loose = nodes.filter(({ slug }) => !linked.has(slug));
  const step = { x: CARD.width + GAP.x, y: CARD.height + GAP.x };
  const columns = Math.max(Math.floor((width + GAP.x) / step.x), Math.ceil(Math.sqrt(loose.length)));
  const top = height === 0 ? 0 : height + GAP.y;
  loose.forEach(({ slug }, index) => {
    const [x, y] = [(index % columns) * step.x, top + Math.floor(index / columns) * step.y];
    centres.set(slug, { x: x + CARD.width / 2, y: y + CARD.height / 2 });
    width = Math.max(width, x + CARD.width);
    height = y + CARD.height;
  });

  const arrows = links.map((link) => {
    const bends = routed.has(link) ? (graph.edge(id(link.from), id(link.to)).points ?? []) : [];
    const [from, to] = [centres.get(link.from), centres.get(link.to)];
    return { ...link, path: from && to ? pathBetween(from, to, bends) : '' };
  });
  return { centres, arrows, width, height };
}

function affordable(nodes: readonly Dependent[], links: readonly Link[]): Set<Link> {
  const rows = new Map<string, number>();
  for (let left = nodes, row = 0; left.length > 0; row++) {
    const free = left.filter(({ dependsOn }) => dependsOn.every((slug) => rows.has(slug)));
    // In a cycle none is free, and any may go first.
    for (const { slug } of free.length > 0 ? free : left.slice(0, 1)) rows.set(slug, row);
    left = left.filter(({ slug }) => !rows.has(slug));
  }
  const crossed = ({ from, to }: Link): number => Math.abs((rows.get(to) ?? 0) - (rows.get(from) ?? 0)) - 1;
  let total = 0;
  const shortestFirst = links.filter(({ from, to }) => from !== to).sort((a, b) => crossed(a) - crossed(b));
  const kept = new Set(shortestFirst.filter((link) => (total += crossed(link)) <= MAX_CROSSED_ROWS));
  return new Set(links.filter((link) => kept.has(link)));
}

/** Leaves and arrives upright, and runs straight past the rows between, so that it crosses no card. */
function pathBetween(from: Point, to: Point, bends: readonly Point[]): string {
  const half = CARD.height / 2;
  if (from === to) return `M${from.x + CARD.width / 2},${from.y - 16}c36,-12 36,44 0,32`;
  const down = to.y >= from.y ? 1 : -1;
  // An arrow that runs back, in a cycle, keeps clear of the one that runs forward.
  const aside = down > 0 ? 0 : 48;
  const passed = bends.slice(1, -1).filter((_, index) => index % 2 === 1);
  let last = { x: from.x + aside, y: from.y + down * half };
  let path = `M${last.x},${last.y}`;
  for (const [index, { x, y }] of [...passed, { x: to.x + aside, y: to.y }].entries()) {
    const isEnd = index === passed.length;
    const entry = y - down * (isEnd ? half + 8 : half);
    const middle = (last.y + entry) / 2;
    path += `C${last.x},${middle} ${x},${middle} ${x},${entry}`;
    last = { x, y: y + down * (isEnd ? -half : half) };
    path += `V${last.y}`;
  }
  return path;
}

/** The card that an arrow key leads to: the nearest that way, and rather straight on than aslant. */
export function neighbour({ centres }: Layout, slug: string, way: Point): string | undefined {
  const here = centres.get(slug);
  if (!here) return undefined;
  let best: { slug: string; cost: number } | undefined;
  for (const [other, { x, y }] of centres) {
    const ahead = (x - here.x) * way.x + (y - here.y) * way.y;
    const aside = Math.abs((x - here.x) * way.y + (y - here.y) * way.x);
    const cost = way.y === 0 ? ahead + aside * 1000 : ahead * 1000 + aside;
    if (ahead > 1 && (!best || cost < best.cost)) best = { slug: other, cost };
  }
  return best?.slug;
}
