import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import type { ShownPlan } from '../../src/pages/review';
import { Button, Icon } from '../shared/controls';
import { Markdown } from '../shared/markdown/markdown';

interface PlansProps {
  readonly plans: readonly ShownPlan[];
  /** Undefined once there is nothing to choose. */
  readonly choose: ((key: string) => void) | undefined;
}

/** An analysis's plans, side by side. */
export function Plans({ plans, choose }: PlansProps): VNode | null {
  if (plans.length === 0) return null;
  return (
    <section class="plans" aria-label={t('Plans')}>
      {plans.map(({ key, heading, recommended, chosen, excerpt }) => (
        <div key={key} class={(choose ? recommended : chosen) ? 'card plan favoured' : 'card plan'}>
          <h2>{heading.replaceAll('`', '')}</h2>
          {(recommended || chosen) && (
            <div class="row">
              {recommended && (
                <span class="chip info">
                  <Icon name="star-full" />
                  {t('Recommended')}
                </span>
              )}
              {chosen && (
                <span class="chip pass">
                  <Icon name="check" />
                  {t('Chosen')}
                </span>
              )}
            </div>
          )}
          <Markdown excerpt={excerpt} />
          {choose && (
            <Button
              primary={recommended}
              label={t('Choose {0}', heading)}
              onClick={() => {
                choose(key);
              }}
            >
              {t('Choose')}
            </Button>
          )}
        </div>
      ))}
    </section>
  );
}
