import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import type { RoadmapNode } from '../../src/pages/roadmap';
import { Button } from '../shared/controls';
import { FileLink, orToast } from '../shared/notices';
import { ask } from './ask';
import { focusCard } from './canvas';
import type { Form } from './forms';
import { LookIcon, LOOKS, standingOf, WithCode } from './looks';
import { offersFor } from './offers';

interface DetailsProps {
  readonly node: RoadmapNode;
  readonly nodes: readonly RoadmapNode[];
  readonly onSelect: (slug: string) => void;
  readonly setForm: (form: Form) => void;
}

export function Details({ node, nodes, onSelect, setForm }: DetailsProps): VNode {
  const { slug, description, look, feature, notes, minimalLoop, at } = node;
  const items = nodes.filter((each) => each.look !== 'missing');
  const position = items.indexOf(node) + 1;
  // Never disabled: the button would lose the focus as the item reaches the end.
  const move = (to: 'up' | 'down') => () => {
    if (position !== (to === 'up' ? 1 : items.length)) orToast(ask('move', { slug, to }));
  };
  const related = (title: string, others: readonly RoadmapNode[]): VNode | false =>
    others.length > 0 && (
      <section class="stack tight">
        <h3>{title}</h3>
        <ul class="plain">
          {others.map((other) => (
            <li key={other.slug} class="with-icon">
              <LookIcon look={other.look} />
              <button
                type="button"
                class="link"
                title={`${LOOKS[other.look].label()} · ${other.description}`}
                onClick={() => {
                  onSelect(other.slug);
                  focusCard(other.slug);
                }}
              >
                {other.slug}
              </button>
            </li>
          ))}
        </ul>
      </section>
    );
  return (
    <aside class="details stack" aria-label={t('Selected item')}>
      <div class="stack tight">
        <h2>
          <FileLink {...at}>{slug}</FileLink>
        </h2>
        <p>
          <WithCode text={description} />
        </p>
        <p class="with-icon quiet">
          <LookIcon look={look} />
          <span>{[standingOf(node), minimalLoop && t('minimal loop')].filter(Boolean).join(' · ')}</span>
        </p>
        {feature?.next && <p class="quiet">{feature.next}</p>}
      </div>
      <div class="row">
        {offersFor(node, setForm).map(({ label, icon, run }) => (
          <Button key={label} primary={icon === 'play'} onClick={run}>
            {label}
          </Button>
        ))}
      </div>
      {position > 0 && (
        <div class="row">
          <span class="quiet" role="status">
            {t('Item {0} of {1}', position, items.length)}
          </span>
          <Button icon="arrow-up" label={t('Move Earlier')} onClick={move('up')} />
          <Button icon="arrow-down" label={t('Move Later')} onClick={move('down')} />
        </div>
      )}
      {related(
        t('Depends on'),
        nodes.filter((other) => node.dependsOn.includes(other.slug)),
      )}
      {related(
        t('Needed by'),
        nodes.filter((other) => other.dependsOn.includes(slug)),
      )}
      {notes !== '' && (
        <section class="stack tight">
          <h3>{t('Notes')}</h3>
          <p class="notes">
            <WithCode text={notes} />
          </p>
        </section>
      )}
    </aside>
  );
}
