import assert from 'node:assert/strict';
import { slugFault, suggestSlug } from '../../../../src/workflows/common/new-unit';
import { newFeature } from '../../../../src/workflows/feature/create';
import { design, doc, expectKind, FEATURE, projectWith } from '../../../support/documents';
import { SETTINGS, TestProject } from '../../../support/project';

describe('a slug', () => {
  it('is lower-case words joined by single hyphens', () => {
    assert.equal(slugFault('csv-2'), undefined);
    for (const slug of ['', 'A', 'a--b', '-a', 'a/b', '../a', '导出', 'a\n'])
      assert.match(slugFault(slug)!, /lower-case/, slug);
    assert.match(slugFault('a'.repeat(81))!, /at most 80/);
  });

  for (const [summary, slug] of [
    ["The café's menu is blank", 'cafes-menu-blank'],
    ['one two three four five six', 'one-two-three-four-five'],
    ['导出 2 本书', ''],
  ] as const) {
    it(`is suggested as "${slug}" for "${summary}"`, () => {
      assert.equal(suggestSlug(summary), slug);
    });
  }
});

describe('placing a new unit', () => {
  const create = (project: TestProject, summary = 'Export'): ReturnType<TestProject['perform']> =>
    project.perform(
      newFeature({ root: '.codestable', slug: 'export', summary, document: 'intent', settings: SETTINGS }),
    );

  it('uses the singular folder of a root that has it', async () => {
    const project = projectWith('.codestable/feature/old', { 'intent.md': doc() });
    await create(project);
    assert.equal(project.item('export').path, '.codestable/feature/2026-05-20-export');
  });

  it('refuses the slug of open work', async () => {
    const { message } = expectKind(await create(projectWith(FEATURE, { 'design.md': design() })), 'refusal');
    assert.equal(message, 'feature/2026-05-01-export already exists. Choose another slug.');
  });

  it('takes the slug of closed work, unless that is from today', async () => {
    const files = { 'acceptance.md': doc() };
    assert.equal(
      expectKind(await create(projectWith(FEATURE, files)), 'plan').creates,
      'feature/2026-05-20-export',
    );
    expectKind(await create(projectWith('.codestable/features/2026-05-20-export', files)), 'refusal');
  });

  it('refuses a blank summary', async () => {
    assert.equal(
      expectKind(await create(new TestProject(), ' \n'), 'refusal').message,
      'The summary is empty.',
    );
  });
});
