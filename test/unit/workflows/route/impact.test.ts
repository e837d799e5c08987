import assert from 'node:assert/strict';
import { impactOf, type Change } from '../../../../src/workflows/route/impact';
import { TestProject, type Tree } from '../../../support/project';
import { traces } from '../../../support/route';

const CONFIG = '.claude/traces/trace.config.json';
const LOANS = { paths: ['src/db/loans.ts'] };
const impact = (files: Tree, change: Change = LOANS) => impactOf(new TestProject(files).snapshot(), change);
const reached = (files: Tree, change?: Change) =>
  impact(files, change)
    .modules.map(({ id, depth }) => `${id} ${depth}`)
    .join(', ');

describe('the impact of a change', () => {
  it('reaches two levels of dependents, each at its nearest', () => {
    assert.equal(reached(traces()), 'db 0, api 1, web 2');
    assert.equal(
      reached(traces(), { paths: ['src/db/a.ts', '.\\src\\web\\b.tsx'] }),
      'db 0, web 0, api 1, e2e 1',
    );
  });

  it('ends on cycles, and reads older edges', () => {
    const modules = [
      { id: 'db', dependents: [{ targetId: 'api' }, 'db'] },
      { id: 'api', dependents: ['db', null] },
      { id: 'web', dependencies: [{ targetId: 'api' }] },
    ];
    assert.equal(reached(traces({ modules })), 'db 0, api 1, web 2');
  });

  it('takes the first matching module, unless the path is excluded', () => {
    const modules = [
      { id: 'e2e', fileGlobs: ['**/*.test.ts'] },
      { id: 'db', fileGlobs: ['src/**'] },
    ];
    assert.equal(reached(traces({}, { modules }), { paths: ['src/db/.a.test.ts'] }), 'e2e 0');
    const paths = ['src/db/a.gen.ts', 'README.md', '../src/db/a.ts'];
    assert.deepEqual(impact(traces(), { paths }).unmatched, paths);
  });

  it('takes a folder for its files, and globs from projectRoot', () => {
    assert.equal(
      reached({ ...traces({}, { projectRoot: 'app' }), 'app/src/web/a.ts': '' }, { paths: ['app'] }),
      'web 0, e2e 1',
    );
  });

  it('finds names and paths in a request, as whole words', () => {
    assert.equal(reached(traces(), { text: 'Speed up the loan store' }), 'db 0, api 1, web 2');
    assert.equal(reached(traces(), { text: '给借阅接口加缓存' }), 'api 0, web 1, e2e 2');
    assert.equal(reached(traces(), { text: 'A rapid cobweb' }), '');
  });

  it('uses the low-level traces where there is no configuration', () => {
    const files = Object.fromEntries(Object.entries(traces()).filter(([path]) => path !== CONFIG));
    assert.equal(reached(files), 'db 0, api 1, web 2');
  });

  const daysAgo = (days: number) => new Date(Date.now() - days * 86_400_000).toISOString();
  const doubts: readonly (readonly [RegExp, Tree])[] = [
    [/"generatedBy" is empty/, traces({ generatedBy: ' ' })],
    [/gives no time/, traces({ lastGenerated: undefined })],
    [/not an ISO 8601 time: May 5/, traces({ lastGenerated: 'May 5' })],
    [/not an ISO 8601 time: 2026-02-30/, traces({ lastGenerated: '2026-02-30T00:00:00Z' })],
    [/in the future/, traces({ lastGenerated: daysAgo(-2) })],
    [/more than a year old/, traces({ lastGenerated: daysAgo(368) })],
    [/"modules" is not a list/, traces({ modules: {} })],
    [/trace\.config\.json.*not valid JSON/, { ...traces(), [CONFIG]: '{' }],
    [/too intricate/, traces({}, { globalExcludes: ['{a,b}'.repeat(30)] })],
  ];
  for (const [reason, files] of doubts) {
    it(`ignores traces, and says why: ${reason.source}`, () => {
      const found = impact(files);
      assert.deepEqual([found.traces, found.modules], ['ignored', []]);
      assert.match(found.reason!, reason);
    });
  }

  it('trusts traces that are almost a year old, and knows when there are none', () => {
    assert.deepEqual(
      [impact(traces({ lastGenerated: daysAgo(363) })).traces, impact({}).traces],
      ['trusted', 'absent'],
    );
  });
});
