import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import type { RoadmapNode } from '../../src/pages/roadmap';
import { inList } from '../../src/text/phrases';
import { Icon } from '../shared/controls';

export type Look = RoadmapNode['look'];

/** In the order of the legend. */
export const LOOKS: Readonly<Record<Look, { readonly icon: string; readonly label: () => string }>> = {
  done: { icon: 'pass-filled', label: () => t('done') },
  'in-progress': { icon: 'sync', label: () => t('in progress') },
  started: { icon: 'edit', label: () => t('started') },
  ready: { icon: 'play-circle', label: () => t('ready') },
  planned: { icon: 'circle-large-outline', label: () => t('planned') },
  blocked: { icon: 'lock', label: () => t('blocked') },
  dropped: { icon: 'circle-slash', label: () => t('dropped') },
  unknown: { icon: 'question', label: () => t('unknown') },
  missing: { icon: 'error', label: () => t('missing') },
};

export function LookIcon({ look }: { readonly look: Look }): VNode {
  return (
    <span class={`look-icon look-${look}`}>
      <Icon name={LOOKS[look].icon} />
    </span>
  );
}

/** Where an item stands, in one line. */
export function standingOf({ look, open, feature, blockedBy, faults }: RoadmapNode): string {
  if (faults.length > 0) return faults.join(' · ');
  if (look === 'blocked') return t('blocked by {0}', inList(blockedBy));
  const label = LOOKS[look].label();
  if (!feature) return label;
  if (feature.label.startsWith(label)) return feature.label;
  // A closed item may have a feature that is still open.
  return `${label} · ${open ? feature.label : t('feature: {0}', feature.label)}`;
}

/** Backticks mark code, as they do in the files. */
export function WithCode({ text }: { readonly text: string }): VNode {
  return (
    <>
      {text
        .split(/`([^`]+)`/)
        .map((part, index) => (index % 2 === 1 ? <code key={index}>{part}</code> : part))}
    </>
  );
}
