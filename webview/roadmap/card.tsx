import { t } from '@vscode/l10n';
import type { Point } from '@dagrejs/dagre';
import type { VNode } from 'preact';
import type { RoadmapNode } from '../../src/pages/roadmap';
import { inList } from '../../src/text/phrases';
import { Icon } from '../shared/controls';
import { CARD } from './layout';
import { LookIcon, standingOf, WithCode } from './looks';
import type { Offer } from './offers';

interface CardProps {
  readonly node: RoadmapNode;
  readonly position: number;
  readonly centre: Point;
  readonly selected: boolean;
  readonly inChain: boolean;
  readonly offers: readonly Offer[];
  readonly onSelect: (slug: string) => void;
}

/** Native buttons, since there may be two thousand. Only the selected card's are reached by Tab. */
export function Card({ node, position, centre, selected, inChain, offers, onSelect }: CardProps): VNode {
  const { slug, description, look, feature, minimalLoop, faults } = node;
  const tabIndex = selected ? 0 : -1;
  const standing = standingOf(node);
  const marks = [minimalLoop ? t('minimal loop') : '', inChain ? t('longest open chain') : ''];
  const classes = ['node', `look-${look}`, selected && 'selected', faults.length > 0 && 'faulty'];
  return (
    <div
      class={classes.filter(Boolean).join(' ')}
      data-slug={slug}
      style={{
        width: `${CARD.width}px`,
        height: `${CARD.height}px`,
        left: `${centre.x - CARD.width / 2}px`,
        top: `${centre.y - CARD.height / 2}px`,
      }}
    >
      <button
        type="button"
        class="node-face"
        tabIndex={tabIndex}
        aria-current={selected}
        title={`${slug}\n${description}\n${standing}`}
        onClick={() => {
          onSelect(slug);
        }}
      >
        <span class="node-head">
          <LookIcon look={look} />
          <span class="node-slug">{slug}</span>
          {minimalLoop && <Icon name="star-full" />}
          {inChain && <Icon name="link" />}
          {look !== 'missing' && <span class="node-position quiet">{position}</span>}
        </span>
        <span class="node-title">
          <WithCode text={description} />
        </span>
        <span class="unseen">{inList([standing, ...marks])}</span>
      </button>
      <div class="node-foot">
        {faults.length > 0 && <Icon name="error" />}
        <span class="node-standing">{standing}</span>
        {offers.map(({ label, icon, run }) => (
          <button
            key={label}
            type="button"
            class={`node-action ${icon}`}
            tabIndex={tabIndex}
            title={label}
            aria-label={`${label} ${slug}`}
            onClick={() => {
              onSelect(slug);
              run();
            }}
          >
            <Icon name={icon} />
            {icon === 'play' && label}
          </button>
        ))}
      </div>
      {feature?.share !== undefined && (
        <span class="node-progress" style={{ width: `${feature.share * 100}%` }} />
      )}
    </div>
  );
}
