import { t } from '@vscode/l10n';
import type { VNode } from 'preact';
import type { FindingCount, RoadmapSummary } from '../../src/guidance/board/strip';
import { phaseLabel } from '../../src/guidance/labels';
import { valueLabel } from '../../src/guidance/value-label';
import type { BoardState } from '../../src/pages/board';
import { orToast } from '../shared/notices';
import { ask } from './ask';
import { Marked, Meter } from './parts';
import { severityTone } from './words';

export function Strip({ state: { findings, roadmaps } }: { readonly state: BoardState }): VNode | null {
  if (findings.length + roadmaps.length === 0) return null;
  return (
    <div class="strip">
      {findings.length > 0 && (
        <section>
          <h2 class="eyebrow">{t('Open findings')}</h2>
          <div class="tiles">{findings.map(findingsTile)}</div>
        </section>
      )}
      {roadmaps.length > 0 && (
        <section class="roadmaps">
          <h2 class="eyebrow">{t('Roadmaps')}</h2>
          <div class="tiles">{roadmaps.map(roadmapTile)}</div>
        </section>
      )}
    </div>
  );
}

function findingsTile({ severity, count }: FindingCount): VNode {
  const show = (): void => {
    orToast(ask('showFindings', { severity }));
  };
  return (
    <button key={severity} type="button" class={`tile findings ${severityTone(severity)}`} onClick={show}>
      <strong>{count}</strong> <span>{valueLabel(severity) || t('unrated')}</span>
    </button>
  );
}

function roadmapTile({ key, name, title, phase, progress, mark }: RoadmapSummary): VNode {
  const show = (): void => {
    orToast(ask('showRoadmap', { key }));
  };
  return (
    <button
      key={key}
      type="button"
      class={`tile roadmap ${mark?.severity ?? ''}`}
      title={title}
      onClick={show}
    >
      <span class="tile-head">
        <span class="tile-name">{name}</span>
        {phase !== 'active' && <span class="quiet">{phaseLabel(phase)}</span>}
      </span>
      {progress ? <Meter progress={progress} /> : <span class="quiet">{t('No items')}</span>}
      {mark && <Marked mark={mark} />}
    </button>
  );
}
