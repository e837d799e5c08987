import assert from 'node:assert/strict';
import { inboxOf } from '../../../src/guidance/inbox';
import { design, doc, projectWith, report, roadmapItems } from '../../support/documents';

describe('the inbox', () => {
  const { items } = projectWith('.codestable', {
    'features/2026-05-01-old/design.md': design(),
    'features/undated/design.md': design(),
    'features/2026-05-09-closed/acceptance.md': doc(),
    'features/2026-05-08-idea/intent.md': doc(),
    'issues/2026-05-07-b/report.md': report(),
    'issues/2026-05-07-a/report.md': report(),
    'audits/2026-05-03-store/finding-01.md': doc('open'),
    'roadmap/sharing/items.yaml': roadmapItems(['x', 'planned']),
  }).index();

  it("lists the person's decisions newest first, with an audit for its findings", () => {
    assert.deepEqual(
      inboxOf(items, 'person').map(({ name }) => name),
      ['2026-05-07-a', '2026-05-07-b', '2026-05-03-store', '2026-05-01-old', 'undated'],
    );
  });

  it("lists the agent's work apart", () => {
    assert.deepEqual(
      inboxOf(items, 'agent').map(({ name }) => name),
      ['2026-05-08-idea'],
    );
  });
});
