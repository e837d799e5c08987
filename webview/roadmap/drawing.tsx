import type { VNode } from 'preact';
import type { RoadmapState } from '../../src/pages/roadmap';
import { Card } from './card';
import type { Form } from './forms';
import type { Arrow, Layout } from './layout';
import { offersFor } from './offers';

export interface DrawingProps {
  readonly state: RoadmapState;
  readonly layout: Layout;
  readonly selected: string | undefined;
  readonly onSelect: (slug: string) => void;
  readonly setForm: (form: Form) => void;
}

/** Later ones are drawn on top. */
const TONES = ['plain', 'near', 'chain', 'fault'] as const;

export function Drawing({ state, layout, selected, onSelect, setForm }: DrawingProps): VNode {
  const { nodes, chain, cycles } = state;
  const missing = new Set(nodes.filter(({ look }) => look === 'missing').map(({ slug }) => slug));
  const inChain = new Map(chain.map((slug, index) => [slug, chain[index + 1]]));
  const toneOf = ({ from, to }: Arrow): (typeof TONES)[number] => {
    const closesCycle = cycles.some(
      (cycle) => cycle.includes(to) && cycle[(cycle.indexOf(to) + 1) % cycle.length] === from,
    );
    if (closesCycle || missing.has(from)) return 'fault';
    if (inChain.get(from) === to) return 'chain';
    return from === selected || to === selected ? 'near' : 'plain';
  };
  return (
    <>
      <svg width={layout.width} height={layout.height} aria-hidden="true">
        {TONES.map((tone) => (
          <g key={tone} class={`arrows ${tone}-arrows`}>
            <marker
              id={tone}
              markerUnits="userSpaceOnUse"
              markerWidth="9"
              markerHeight="10"
              refX="8"
              refY="5"
              orient="auto"
            >
              <polygon points="0,0 9,5 0,10" />
            </marker>
            {layout.arrows
              .filter((arrow) => toneOf(arrow) === tone)
              .map(({ from, to, path }) => (
                <path key={`${from} ${to}`} d={path} marker-end={`url(#${tone})`} />
              ))}
          </g>
        ))}
      </svg>
      {nodes.map((node, index) => (
        <Card
          key={node.slug}
          node={node}
          position={index + 1}
          centre={layout.centres.get(node.slug) ?? { x: 0, y: 0 }}
          selected={node.slug === selected}
          inChain={inChain.has(node.slug)}
          offers={offersFor(node, setForm)}
          onSelect={onSelect}
        />
      ))}
    </>
  );
}
