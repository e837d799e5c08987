import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import type { IssuePath } from '../../src/workflows/issue/read';
import { Button, Icon, RadioGroup } from '../shared/controls';

interface OfferProps {
  readonly onChoose: (path: IssuePath) => void;
  /** Not for an issue that exists already. */
  readonly onFixed?: () => void;
}

export function FastTrackOffer({ onChoose, onFixed }: OfferProps): VNode {
  const conditions = [
    t('The cause is known to file and line'),
    t('One or two places change'),
    t('No other module is at risk'),
  ];
  return (
    <section class="card stack tight" aria-labelledby="fast-track">
      <h3 id="fast-track">{t('A small one? It can skip the analysis if all three hold:')}</h3>
      <ul class="plain">
        {conditions.map((condition) => (
          <li key={condition} class="with-icon">
            <Icon name="check" />
            <span>{condition}</span>
          </li>
        ))}
      </ul>
      <div class="row offer-actions">
        <Button
          onClick={() => {
            onChoose('fast-track');
          }}
        >
          {t('Take the Fast Track')}
        </Button>
        {onFixed && <Button onClick={onFixed}>{t('It Is Fixed Already')}</Button>}
        <Button
          onClick={() => {
            onChoose('standard');
          }}
        >
          {t('No, Analyze It')}
        </Button>
      </div>
    </section>
  );
}

export function PathChoice({ path, onChoose }: { readonly path: IssuePath | undefined } & OfferProps): VNode {
  const options = [
    {
      value: 'standard',
      label: t('Standard'),
      detail: t('The agent analyzes the cause, and you choose a plan'),
    },
    { value: 'fast-track', label: t('Fast track'), detail: t('Straight to the fix') },
  ] as const;
  return <RadioGroup label={t('Path')} options={options} value={path ?? 'standard'} onChange={onChoose} />;
}
