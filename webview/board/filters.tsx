import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { NO_FILTER, type Card, type Filter } from '../../src/guidance/board/columns';
import type { BoardState } from '../../src/pages/board';
import { Button, Dropdown, TextField, type Option } from '../shared/controls';

/** A list of thousands would be slow to draw and no use; the text filter finds the rarer ones. */
const LISTED_TAGS = 100;

interface FiltersProps {
  readonly state: BoardState;
  readonly filter: Filter;
  readonly setFilter: (filter: Filter) => void;
  readonly shown: number;
}

export function Filters({
  state: { kinds, cards, roadmaps },
  filter,
  setFilter,
  shown,
}: FiltersProps): VNode {
  const tags = useMemo(() => commonTags(cards), [cards]);
  const setting = (field: keyof Filter) => (value: string) => {
    setFilter({ ...filter, [field]: value });
  };
  const choice = (
    field: keyof Filter,
    label: string,
    all: string,
    listed: Option<string>[],
  ): VNode | null => {
    const value = filter[field];
    // A chosen value stays in the list when its last card goes, or the empty board would have no visible cause.
    const isListed = value === '' || listed.some((option) => option.value === value);
    const options = [{ value: '', label: all }, ...listed, ...(isListed ? [] : [{ value, label: value }])];
    return options.length === 1 ? null : (
      <Dropdown label={label} options={options} value={value} onChange={setting(field)} />
    );
  };
  const clear = (): void => {
    setFilter(NO_FILTER);
    document.querySelector<HTMLElement>('.search > *')?.focus();
  };
  const isFiltered = Object.values(filter).some((value) => value !== '');

  return (
    <div class="row filters" role="search">
      <div class="search">
        <TextField
          label={t('Filter by text')}
          hideLabel
          placeholder={t('Filter by title, name or tag')}
          value={filter.text}
          onInput={setting('text')}
          onCancel={clear}
        />
      </div>
      {choice(
        'kind',
        t('Kind'),
        t('All kinds'),
        kinds.map(({ kind, label }) => ({ value: kind, label })),
      )}
      {choice(
        'tag',
        t('Tag'),
        t('All tags'),
        tags.map((value) => ({ value, label: value })),
      )}
      {choice(
        'roadmap',
        t('Roadmap'),
        t('All roadmaps'),
        roadmaps.map(({ key, name }) => ({ value: key, label: name })),
      )}
      {isFiltered && <Button icon="clear-all" label={t('Clear Filters')} onClick={clear} />}
      <span class="quiet" role="status">
        {isFiltered && t('{0} of {1}', shown, cards.length)}
      </span>
    </div>
  );
}

function commonTags(cards: readonly Card[]): string[] {
  const counts = new Map<string, number>();
  for (const { tags } of cards) for (const tag of tags) counts.set(tag, (counts.get(tag) ?? 0) + 1);
  return [...counts]
    .sort((a, b) => b[1] - a[1])
    .slice(0, LISTED_TAGS)
    .map(([tag]) => tag)
    .sort((a, b) => a.localeCompare(b));
}
