import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import type { Result } from '../../src/pages/protocol';
import type { RoadmapState } from '../../src/pages/roadmap';
import { Button } from '../shared/controls';
import { useAttempt } from '../shared/hooks';
import { Refusal } from '../shared/notices';
import { ask } from './ask';

interface BarProps {
  readonly state: RoadmapState;
  readonly onSelect: (slug: string) => void;
  readonly onAdd: () => void;
}

export function ActionBar({ state, onSelect, onAdd }: BarProps): VNode {
  const { phase, ready, nodes, completable, hasItemsFile } = state;
  const { run, refusal } = useAttempt();
  const sending = (request: () => Promise<Result<unknown>>) => () => {
    run(request);
  };
  const [next] = ready;
  const paused = phase === 'paused';
  return (
    <footer class="action-bar">
      {next !== undefined && (
        <Button
          primary
          icon="play"
          label={t('Start Next: {0}', next)}
          onClick={sending(() => {
            onSelect(next);
            return ask('start', { slug: next });
          })}
        >
          {t('Start Next')}
        </Button>
      )}
      {completable && (
        <Button primary icon="check" onClick={sending(() => ask('complete', undefined))}>
          {t('Complete Roadmap')}
        </Button>
      )}
      {!hasItemsFile && (
        <Button onClick={sending(() => ask('createItemsFile', undefined))}>{t('Create Items File')}</Button>
      )}
      <Button primary={nodes.length === 0} icon="add" onClick={onAdd}>
        {t('Add Item')}
      </Button>
      {(paused || phase === 'active') && (
        <Button
          primary={paused}
          icon={paused ? 'debug-continue' : 'debug-pause'}
          onClick={sending(() => ask('setPaused', !paused))}
        >
          {paused ? t('Resume') : t('Pause')}
        </Button>
      )}
      <Refusal message={refusal} />
    </footer>
  );
}
