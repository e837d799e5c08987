import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import type { Baseline } from '../../src/pages/review';
import { Button, Dropdown } from '../shared/controls';
import { Notice } from '../shared/notices';
import { goTo } from './blocks';
import type { Comparison } from './comparison';

interface ChangesBarProps {
  readonly comparison: Comparison;
  readonly baselines: readonly Baseline[];
  readonly changes: readonly HTMLElement[];
}

/** Says what the marks in the document are measured against, and steps through them. */
export function ChangesBar({ comparison, baselines, changes }: ChangesBarProps): VNode | null {
  const { unseen, chosen, hidden, against } = comparison;
  const visited = useRef(-1);
  if (!unseen && !chosen) return null;

  const next = (): void => {
    goTo(changes[(visited.current = (visited.current + 1) % changes.length)]);
  };
  const toggle = (): void => {
    comparison.setHidden(!hidden);
  };
  const options = baselines.map(({ kind }) => ({
    value: kind,
    label: kind === 'approval' ? t('Since approval') : t('Since your notes'),
  }));
  const actions = (
    <>
      {!unseen && options.length > 1 && (
        <Dropdown
          label={t('Compare with')}
          options={options}
          value={chosen?.kind}
          onChange={comparison.choose}
        />
      )}
      {changes.length > 0 && (
        <Button icon="arrow-down" onClick={next}>
          {t('Next Change')}
        </Button>
      )}
      {unseen ? (
        <Button primary onClick={comparison.acknowledge}>
          {t('I Have Seen the Changes')}
        </Button>
      ) : (
        chosen?.text !== undefined && (
          <Button onClick={toggle}>{hidden ? t('Show Changes') : t('Hide Changes')}</Button>
        )
      )}
    </>
  );
  const headline = unseen
    ? t('Changed while open.')
    : chosen?.kind === 'approval'
      ? t('Changed since approval.')
      : t('Revised since your notes.');
  return (
    <div class="changes-bar">
      <Notice level={unseen || chosen?.kind === 'approval' ? 'warning' : 'info'} actions={actions}>
        <strong>{headline}</strong>{' '}
        {against === undefined && !unseen && chosen?.text !== undefined
          ? ''
          : detailOf(against, changes.length)}
      </Notice>
    </div>
  );
}

function detailOf(against: string | undefined, count: number): string {
  if (against === undefined)
    return t('The earlier text is neither stored nor in git, so the changes cannot be marked.');
  if (count === 0) return t('No difference shows in the rendered text.');
  return count === 1 ? t('1 passage differs.') : t('{0} passages differ.', count);
}
