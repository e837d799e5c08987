import assert from 'node:assert/strict';
import { relatedTo } from '../../../src/guidance/related';
import { doc, projectWith } from '../../support/documents';

describe('related documents', () => {
  const project = () =>
    projectWith('.codestable', {
      'requirements/lend.md': doc('current', '# Lend', 'implemented_by: [ui-desk]'),
      'architecture/ui/desk.md': doc('current'),
      'architecture/store.md': doc('current', '# Store', 'implements: [lend]'),
      'architecture/mail.md': doc('current'),
      'features/2026-01-01-map-tiles/design.md': doc(
        'approved',
        'A.',
        'summary: 跑步轨迹地图缓存',
        'requirement: lend',
      ),
      'features/2026-02-01-track/design.md': doc('draft', 'A.', 'summary: 在地图上显示跑步轨迹'),
      'features/2026-03-01-later/design.md': doc('draft', 'A.', 'summary: 分享跑步轨迹地图'),
      'compound/2026-01-01-decision-no-sdk.md': doc(
        'active',
        '## 背景\n\n跑步轨迹不需要地图。\n',
        'supersedes: sdk',
      ),
      'compound/2025-01-01-decision-sdk.md': doc('superseded', '# 跑步轨迹用地图'),
      'compound/2026-01-02-decision-fonts.md': doc('active', '# 统一字号'),
      'lessons/2026-01-03-drift.md': doc(undefined, '# 跑步轨迹会漂移'),
    });
  const related = (id: string) => {
    const own = project();
    const groups = relatedTo(own.snapshot(), own.index().items, own.item(id));
    return Object.fromEntries(groups.map(({ key, entries }) => [key, entries.map((entry) => entry.id)]));
  };

  it('are for work the decisions that hold, the pitfalls and the earlier designs', () => {
    assert.deepEqual(related('track'), {
      decisions: ['knowledge/2026-01-01-decision-no-sdk'],
      pitfalls: ['knowledge/2026-01-03-drift'],
      designs: ['feature/2026-01-01-map-tiles'],
    });
  });

  it('are for a requirement its architecture, whichever side says so, and its features', () => {
    assert.deepEqual(related('lend'), {
      architecture: ['architecture/store', 'architecture/ui/desk'],
      features: ['feature/2026-01-01-map-tiles'],
    });
    assert.deepEqual(related('desk'), { requirements: ['requirement/lend'] });
  });

  it('are for a superseded note its successor', () => {
    assert.deepEqual(related('decision-sdk'), { supersededBy: ['knowledge/2026-01-01-decision-no-sdk'] });
  });
});
