import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { COLUMNS, filterCards, NO_FILTER } from '../../src/guidance/board/columns';
import type { Card, CardKind } from '../../src/guidance/board/columns';
import type { BoardState } from '../../src/pages/board';
import { Button } from '../shared/controls';
import { useDraft } from '../shared/hooks';
import { mount } from '../shared/mount';
import { Notice, orToast } from '../shared/notices';
import { ask } from './ask';
import './board.css';
import { Filters } from './filters';
import { useKeyboard } from './keyboard';
import { LaneView, type Lane } from './lane';
import { useMoving } from './moving';
import { Strip } from './strip';
import { columnPhases } from './words';

function Board({ state }: { readonly state: BoardState }): VNode {
  const { kinds, cards, today, problems } = state;
  const [filter, setFilter] = useDraft('filter', NO_FILTER);
  const shown = useMemo(() => filterCards(cards, filter), [cards, filter]);
  const lanes = useMemo(() => {
    const isShown = ({ kind }: CardKind): boolean =>
      filter.kind === '' ? cards.some((card) => card.kind === kind) : filter.kind === kind;
    return lanesOf(shown, kinds.filter(isShown));
  }, [shown]);
  const moving = useMoving();
  const { current, onFocusIn, onKeyDown } = useKeyboard(lanes, moving);

  return (
    <main class="board">
      <h1 class="unseen">{t('Board')}</h1>
      {problems.map((problem) => (
        <Notice key={problem} level="error">
          {problem}
        </Notice>
      ))}
      <Strip state={state} />
      {cards.length > 0 && (
        <Filters state={state} filter={filter} setFilter={setFilter} shown={shown.length} />
      )}
      {shown.length > 0 ? (
        <>
          <div class="lanes" onFocusIn={onFocusIn} onKeyDown={onKeyDown}>
            {lanes.map((lane) => (
              <LaneView
                key={lane.column}
                filter={filter}
                lane={lane}
                today={today}
                current={current}
                moving={moving}
              />
            ))}
          </div>
          <p id="keys" class="eyebrow">
            {t(
              'Drag a card, or press Shift+→, to advance it. Arrow keys go from card to card; Enter opens one.',
            )}
          </p>
        </>
      ) : cards.length > 0 ? (
        <p class="nothing quiet">{t('No card matches these filters.')}</p>
      ) : (
        <NoWork />
      )}
    </main>
  );
}

function lanesOf(cards: readonly Card[], kinds: readonly CardKind[]): Lane[] {
  return COLUMNS.map((column) => ({
    column,
    phases: columnPhases(column, kinds),
    cards: cards.filter((card) => card.column === column),
  })).filter((lane) => (lane.column === 'unknown' ? lane.cards.length > 0 : lane.phases !== ''));
}

function NoWork(): VNode {
  const creating = (kind: 'feature' | 'issue') => (): void => {
    orToast(ask('create', { kind }));
  };
  return (
    <div class="nothing stack">
      <p class="quiet">{t('There are no features, issues or refactors yet.')}</p>
      <div class="row">
        <Button primary onClick={creating('feature')}>
          {t('New Feature')}
        </Button>
        <Button onClick={creating('issue')}>{t('New Issue')}</Button>
      </div>
    </div>
  );
}

mount(Board);
