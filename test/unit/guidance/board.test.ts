import assert from 'node:assert/strict';
import { cardsOf, moveRefusal } from '../../../src/guidance/board';
import { ageInDays, filterCards, NO_FILTER, type Filter } from '../../../src/guidance/board/columns';
import { auditsWith, findingCounts, roadmapSummaries } from '../../../src/guidance/board/strip';
import type { Item } from '../../../src/workspace/item';
import { checklist, design, doc, projectWith, report, roadmapItems } from '../../support/documents';
import type { TestProject } from '../../support/project';

describe('the board', () => {
  let project: TestProject;
  let items: Item[];
  before(() => {
    project = projectWith(
      '.codestable',
      {
        'features/2026-05-01-export/export-design.md': design('approved'),
        'features/2026-05-01-export/export-checklist.yaml': checklist(['done', 'pending']),
        'features/2026-05-03-stray/notes.md': doc(),
        'issues/2026-05-02-crash/crash-report.md': report('draft', 'tags: [界面]'),
        'issues/2026-04-02-loss/loss-report.md': doc('draft', 'Text.', 'severity: P0'),
        'issues/2026-04-01-typo/typo-report.md': report('dropped'),
        'work/issue-popup.md': doc(),
        'epics/sync.md': doc('active'),
        'roadmap/sharing/sharing-items.yaml': roadmapItems(
          ['export', 'done', 'feature: 2026-05-01-export'],
          ['links', 'planned', 'depends_on: [gone]'],
        ),
        'roadmap/loop/loop-items.yaml': roadmapItems(
          ['a', 'planned', 'depends_on: [b]'],
          ['b', 'planned', 'depends_on: [a]'],
        ),
        'audits/2026-05-04-auth/finding-01.md': doc('open', 'Text.', 'severity: p1'),
        'audits/2026-05-04-auth/finding-02.md': doc('open'),
        'audits/2026-05-05-db/finding-01.md': doc('resolved', 'Text.', 'severity: P1'),
        'audits/2026-05-05-db/finding-02.md': doc('open', 'Text.', 'severity: P0'),
      },
      { 'codestable/issues/2026-05-02-crash/crash-report.md': report('confirmed') },
    );
    items = project.index().items;
  });
  const inColumn = (column: string) => cardsOf(items).filter((card) => card.column === column);
  const found = (filter: Partial<Filter>) =>
    filterCards(cardsOf(items), { ...NO_FILTER, ...filter }).map(({ id }) => id);

  it('puts the work of every root in its column, the most severe first', () => {
    const keys = (column: string) =>
      inColumn(column).map(({ key }) => key.replace(/\w+\/(?:[\d-]{11})?/, ''));
    assert.deepEqual(['unknown', 'start', 'plan', 'build', 'accept', 'closed'].map(keys), [
      ['.codestable:stray'],
      ['.codestable:loss', '.codestable:crash'],
      ['codestable:crash'],
      ['.codestable:export', '.codestable:issue-popup'],
      [],
      ['.codestable:typo'],
    ]);
    assert.deepEqual(inColumn('build')[0]?.progress, { done: 1, total: 2, label: '1/2 steps' });
    assert.equal(inColumn('unknown')[0]?.mark?.severity, 'warning');
  });

  it('filters by kind, tag, roadmap and text', () => {
    assert.deepEqual(found({ kind: 'issue', text: 'ＰＯＰ up' }), ['work/issue-popup']);
    assert.deepEqual(found({ kind: 'feature', text: 'popup' }), []);
    assert.deepEqual(found({ tag: '界面' }), ['issue/2026-05-02-crash']);
    assert.deepEqual(found({ roadmap: '.codestable:roadmap/sharing' }), ['feature/2026-05-01-export']);
  });

  it('leaves a move to Advance only towards the next phase, from the phase that was seen', () => {
    const feature = project.item('feature/2026-05-01-export');
    assert.equal(moveRefusal(feature, 'implement', 'accept'), undefined);
    assert.match(moveRefusal(feature, 'implement', 'closed')!.message, /one phase at a time/);
    assert.match(moveRefusal(feature, 'implement', 'plan')!.message, /does not move back/);
    assert.match(moveRefusal(feature, 'design', 'accept')!.message, /meanwhile/);
    assert.match(moveRefusal(project.item('typo'), 'dropped', 'start')!.message, /is closed/);
    assert.equal(moveRefusal(project.item('loss'), 'report', 'build'), undefined);
  });

  it('counts open findings, and knows their audits', () => {
    assert.deepEqual(
      findingCounts(items).map(({ severity, count }) => `${severity}:${count}`),
      ['P0:1', 'P1:1', ':1'],
    );
    assert.deepEqual(
      auditsWith(items, 'P1').map(({ id }) => id),
      ['audit/2026-05-04-auth'],
    );
  });

  it('marks a roadmap with a cycle or an unknown dependency', () => {
    const summaries = roadmapSummaries(project.snapshot(), items);
    const [loop, sharing] = ['loop', 'sharing'].map((name) => summaries.find((each) => each.name === name));
    assert.match(loop!.mark!.message, /a → b → a/);
    assert.match(sharing!.mark!.message, /links depends on "gone"/);
    assert.equal(sharing!.progress?.label, '1/2 items');
  });

  it('gives no age for a date that is impossible or ahead', () => {
    const ages = ['2026-04-30', '2026-13-45', '2026-06-01', undefined].map((date) =>
      ageInDays(date, '2026-05-20'),
    );
    assert.deepEqual(ages, [20, undefined, undefined, undefined]);
  });
});
