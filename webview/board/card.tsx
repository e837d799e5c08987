import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import { ageInDays, type Card } from '../../src/guidance/board/columns';
import { phaseLabel } from '../../src/guidance/labels';
import { valueLabel } from '../../src/guidance/value-label';
import { Icon } from '../shared/controls';
import { orToast } from '../shared/notices';
import { ask } from './ask';
import type { Moving } from './moving';
import { Marked, Meter } from './parts';
import { ageLabel, severityTone } from './words';

interface CardProps {
  readonly card: Card;
  readonly today: string;
  /** The one card of its column that Tab stops at. */
  readonly isCurrent: boolean;
  readonly moving: Moving;
}

export function CardView({ card, today, isCurrent, moving }: CardProps): VNode {
  const { key, id, kindLabel, icon, facts, root, title, phase, next, progress, severity, date, mark } = card;
  const age = ageInDays(date, today);
  const tabIndex = isCurrent ? 0 : -1;
  const open = (): void => {
    orToast(ask('openCard', { key }));
  };
  const advance = (event: Event): void => {
    event.stopPropagation();
    moving.advance(card);
  };
  const drag = (event: DragEvent): void => {
    moving.pickUp(card, event);
  };

  return (
    <li
      class={`work-card ${next?.actor ?? ''} ${moving.held?.key === key ? 'held' : ''}`}
      data-key={key}
      draggable={next !== null}
      onDragStart={drag}
      onDragEnd={moving.letGo}
      onClick={open}
    >
      <div class="facts quiet">
        <span class="kind">
          <Icon name={icon} />
          {kindLabel}
        </span>
        {severity && <span class={`chip ${severityTone(severity)}`}>{valueLabel(severity)}</span>}
        {phase === 'dropped' && <span class="chip">{phaseLabel(phase)}</span>}
        {age !== undefined && (
          <time dateTime={date} title={t('Started on {0}', date ?? '')}>
            {ageLabel(age)}
          </time>
        )}
      </div>
      <button
        type="button"
        class="card-title"
        tabIndex={tabIndex}
        title={`${title}\n${id}`}
        aria-describedby="keys"
      >
        <span class="clamped">{title}</span>
      </button>
      {root && <span class="eyebrow">{root}</span>}
      {facts && <span class="quiet">{facts}</span>}
      {progress && <Meter progress={progress} />}
      {mark && <Marked mark={mark} />}
      {next && (
        <button type="button" class="turn" tabIndex={tabIndex} title={next.reason} onClick={advance}>
          <Icon name={next.actor === 'agent' ? 'hubot' : 'person'} />
          <span>
            {next.actor === 'agent'
              ? t('Agent: {0}', next.label)
              : next.actor
                ? t('You: {0}', next.label)
                : next.label}
          </span>
          <Icon name="arrow-right" />
        </button>
      )}
    </li>
  );
}
