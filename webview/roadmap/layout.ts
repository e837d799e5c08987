// Where each item and each arrow goes. Dependencies stand above, or left of, what waits for them.
import { Graph, layout, type EdgeLabel, type GraphLabel, type NodeLabel, type Point } from '@dagrejs/dagre';
import { pathBetween, type Frame } from './arrows';

export const CARD = { width: 256, height: 118 } as const;
const GAP = { x: 24, y: 44 } as const;
/** Dagre's time grows with the rows that arrows cross. Beyond this many, the longest are drawn directly. */
const MAX_CROSSED_ROWS = 800;
const LARGE = 150;
const DOWNWARD: Frame = { ...CARD, turn: (point) => point };
const SIDEWAYS: Frame = { width: CARD.height, height: CARD.width, turn: ({ x, y }) => ({ x: y, y: x }) };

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

/** Downward, unless a wide and shallow graph fits a window far better sideways. */
export function layOut(nodes: readonly Dependent[]): Layout {
  const fit = ({ width, height }: Layout): number => Math.min(1, 900 / width, 600 / height);
  const downward = layOutIn(DOWNWARD, nodes);
  if (nodes.length > LARGE || downward.width < downward.height * 2) return downward;
  const sideways = layOutIn(SIDEWAYS, nodes);
  return fit(sideways) > fit(downward) * 1.2 ? sideways : downward;
}

function layOutIn(frame: Frame, nodes: readonly Dependent[]): Layout {
  const card = { width: frame.width, height: frame.height };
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
  for (const { slug } of nodes) if (linked.has(slug)) graph.setNode(id(slug), { ...card });
  const routed = affordable(nodes, links);
  for (const { from, to } of routed) graph.setEdge(id(from), id(to), {});
  if (linked.size > 0) layout(graph);

  const centres = new Map<string, Point>();
  for (const slug of linked) {
    const { x = 0, y = 0 } = graph.node(id(slug));
    centres.set(slug, { x, y });
  }
  let { width = 0, height = 0 } = graph.graph();
  if (large) width = packRows(centres);

  // In one row, as dagre would have them, items without arrows make the picture far too wide.
  const loose = nodes.filter(({ slug }) => !linked.has(slug));
  const step = { x: card.width + GAP.x, y: card.height + GAP.x };
  const columns = Math.max(Math.floor((width + GAP.x) / step.x), Math.ceil(Math.sqrt(loose.length)));
  const top = height === 0 ? 0 : height + GAP.y;
  loose.forEach(({ slug }, index) => {
    const [x, y] = [(index % columns) * step.x, top + Math.floor(index / columns) * step.y];
    centres.set(slug, { x: x + card.width / 2, y: y + card.height / 2 });
    width = Math.max(width, x + card.width);
    height = y + card.height;
  });

  const arrows = links.map((link) => {
    const bends = routed.has(link) && !large ? (graph.edge(id(link.from), id(link.to)).points ?? []) : [];
    // Dagre bends an arrow at each row, and between the rows.
    const passed = bends.slice(1, -1).filter((_, index) => index % 2 === 1);
    const [from, to] = [centres.get(link.from), centres.get(link.to)];
    return { ...link, path: from && to ? pathBetween(frame, from, to, passed) : '' };
  });
  const size = frame.turn({ x: width, y: height });
  const turned = new Map([...centres].map(([slug, centre]) => [slug, frame.turn(centre)]));
  return { centres: turned, arrows, width: size.x, height: size.y };
}

/** Dagre straightens arrows at any cost in width. This keeps its order, closes the gaps, and gives the new width. */
function packRows(centres: Map<string, Point>): number {
  const rows = new Map<number, string[]>();
  for (const [slug, { y }] of [...centres].sort(([, a], [, b]) => a.x - b.x))
    rows.set(y, [...(rows.get(y) ?? []), slug]);
  const step = CARD.width + GAP.x;
  const width = Math.max(0, ...Array.from(rows.values(), (row) => row.length * step));
  for (const [y, row] of rows)
    row.forEach((slug, index) =>
      centres.set(slug, { x: width / 2 + (index - (row.length - 1) / 2) * step, y }),
    );
  return width;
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
