import assert from 'node:assert/strict';
import { groupArchitecture } from '../../../../src/guidance/grouping';
import { problemsIn } from '../../../../src/rules/check';
import { documentAt } from '../../../../src/rules/documents';
import { newArchitecture } from '../../../../src/workflows/architecture/create';
import { expectKind } from '../../../support/documents';
import { SETTINGS, TestProject } from '../../../support/project';

const INDEX = '.codestable/architecture/ARCHITECTURE.md';

const add = (project: TestProject, slug: string) =>
  project.perform(newArchitecture({ root: '.codestable', slug, summary: `The ${slug}`, settings: SETTINGS }));

describe('a new architecture document', () => {
  it('is linked from the index, which is made if there is none', async () => {
    const project = new TestProject();
    for (const slug of ['ui-shell', 'store']) await add(project, slug);
    assert.equal(
      project.text(INDEX),
      '# Architecture\n\n## Architecture documents\n\n- [The ui-shell](ui-shell.md)\n- [The store](store.md)\n',
    );
  });

  it('takes neither the place of another nor the name of an index', async () => {
    const project = new TestProject({ '.codestable/architecture/UI-Shell.md': 'Mine.' });
    assert.match(expectKind(await add(project, 'ui-shell'), 'refusal').message, /already exists/);
    assert.match(expectKind(await add(project, 'architecture'), 'refusal').message, /name of an index/);
  });

  it('can be grouped at six, with every link intact, and the seventh joins them', async () => {
    const project = new TestProject();
    const group = () => project.perform(groupArchitecture('.codestable', 'ui'));
    for (const name of 'abcde') await add(project, `ui-${name}`);
    assert.match(expectKind(await group(), 'refusal').message, /"ui" has 5/);
    await add(project, 'ui-f');
    expectKind(await group(), 'plan');
    await add(project, 'ui-g');

    const { items } = project.index();
    assert.deepEqual(
      items.slice(1).map(({ id }) => id),
      Array.from('abcdefg', (name) => `architecture/ui/${name}`),
    );
    assert.deepEqual(
      items.flatMap(({ path }) => problemsIn(documentAt(project.snapshot(), path)!)),
      [],
    );
  });
});
