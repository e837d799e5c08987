import assert from 'node:assert/strict';
import { findItem, matchesFilter } from '../../../src/guidance/lookup';
import { isRefusal } from '../../../src/workflows';
import { design, doc, FEATURE, ISSUE, report } from '../../support/documents';
import { TestProject } from '../../support/project';

describe('finding an item', () => {
  const { items } = new TestProject({
    [`${FEATURE}/design.md`]: design(),
    [`${ISSUE}/report.md`]: report(),
    '.codestable/features/crash/intent.md': doc(),
    '.codestable/audits/2026-05-03-store/finding-01.md': doc(),
    '.codestable/issues/twin.md': doc(),
    'easysdd/issues/twin.md': doc(),
    '.codestable/roadmap/plan/plan-items.yaml': 'items:\n  - slug: export\n  - slug: later\n',
  }).index();
  function found(wanted: string): string {
    const item = findItem(items, wanted);
    return isRefusal(item) ? item.message : item.path;
  }

  for (const [wanted, expected] of [
    ['feature/2026-05-01-export', FEATURE],
    ['2026-05-01-export', FEATURE],
    ['export', FEATURE],
    ['feature/export', FEATURE],
    [`${FEATURE}/`, FEATURE],
    ['issue/crash', ISSUE],
    ['later', '.codestable/roadmap/plan/plan-items.yaml'],
    ['store/finding-01', '.codestable/audits/2026-05-03-store/finding-01.md'],
    ['easysdd:twin', 'easysdd/issues/twin.md'],
    ['crash', '"crash" could be any of: feature/crash, issue/2026-05-02-crash'],
    ['issue/twin', '"issue/twin" could be any of: .codestable:issue/twin, easysdd:issue/twin'],
    ['expo', 'No item is called "expo". "stablehand status" lists them.'],
  ] as const) {
    it(`answers "${wanted}" with ${expected}`, () => {
      assert.equal(found(wanted), expected);
    });
  }

  it('filters by every word, in title, phase, severity or tags', () => {
    const matching = (query: string): string[] =>
      items.filter((item) => matchesFilter(item, query)).map(({ path }) => path);
    assert.deepEqual(['BOOKS csv design', 'p2', 'books p2'].map(matching), [[FEATURE], [ISSUE], []]);
  });
});
