import assert from 'node:assert/strict';
import { progressLabel } from '../../../src/guidance/labels';
import { checklist, design, doc, FEATURE, projectWith, ROADMAP, roadmapItems } from '../../support/documents';

describe('the progress of an item', () => {
  const approved = { 'design.md': design('approved') };
  for (const [folder, files, expected] of [
    [FEATURE, { ...approved, 'checklist.yaml': checklist(['done', 'pending'], ['pending']) }, '1/2 steps'],
    [
      FEATURE,
      { ...approved, 'checklist.yaml': checklist(['done'], ['passed', 'failed']) },
      '1/2 checks, 1 failed',
    ],
    [ROADMAP, { 'items.yaml': roadmapItems(['a', 'dropped'], ['b', 'planned']) }, '1/2 items'],
    ['.codestable/audits/store', { 'finding-01.md': doc('open') }, '0/1 findings'],
  ] as const) {
    it(`reads "${expected}"`, () => {
      assert.equal(progressLabel(projectWith(folder, files).index().items[0]!), expected);
    });
  }
});
