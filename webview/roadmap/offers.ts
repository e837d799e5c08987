import { t } from '@vscode/l10n';
import type { RoadmapNode } from '../../src/pages/roadmap';
import { orToast } from '../shared/notices';
import { ask } from './ask';
import { formFor, type Form } from './forms';

export interface Offer {
  readonly label: string;
  readonly icon: string;
  readonly run: () => void;
}

/** What can be done with an item, the likeliest first. Its card and its details offer the same. */
export function offersFor(node: RoadmapNode, setForm: (form: Form) => void): Offer[] {
  const { slug, look, feature, open } = node;
  const asking = (name: 'start' | 'openFeature') => () => {
    orToast(ask(name, { slug }));
  };
  const opening = (form: Form) => () => {
    setForm(form);
  };
  return [
    look === 'ready' && { label: t('Start'), icon: 'play', run: asking('start') },
    feature !== undefined && { label: t('Open Feature'), icon: 'go-to-file', run: asking('openFeature') },
    look === 'missing'
      ? { label: t('Add'), icon: 'add', run: opening(formFor(undefined, { slug })) }
      : { label: t('Edit'), icon: 'edit', run: opening(formFor(node)) },
    open && { label: t('Drop'), icon: 'circle-slash', run: opening({ kind: 'drop', slug, reason: '' }) },
  ].filter((offer) => offer !== false);
}
