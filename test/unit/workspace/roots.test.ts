import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { exclusionOf } from '../../../src/workspace/exclusion';
import { rootsIn, searchForRoots } from '../../../src/workspace/roots';
import { TestProject } from '../../support/project';

const projectWith = (...paths: string[]) =>
  new TestProject(Object.fromEntries(paths.map((path) => [path, ''])));

describe('rootsIn', () => {
  for (const [name, paths, roots] of [
    [
      'lists roots newest first',
      ['easysdd/issues/a', 'codestable/features/a', '.codestable/a'],
      ['.codestable', 'codestable', 'easysdd'],
    ],
    ['passes over source code of that name', ['codestable/features/a', 'codestable/__init__.py'], []],
    ['passes over an unrelated folder, and a file', ['codestable/notes.md', '.codestable'], []],
  ] as const) {
    it(name, () => {
      assert.deepEqual(rootsIn(projectWith(...paths).files), roots);
    });
  }
});

describe('searchForRoots', () => {
  let project: TestProject;
  const found = (start: string) =>
    [...searchForRoots(project.files, start, exclusionOf(['old']))]
      .filter(({ roots }) => roots.length > 0)
      .map(({ folder }) => folder);

  before(() => {
    const folders = ['.', 'apps/web', 'module', 'node_modules/a', '.cache/a', 'old/a', 'target/a', 'tree/a'];
    project = projectWith(...folders.map((folder) => `${folder}/.codestable/a`), 'target/CACHEDIR.TAG');
    project.put({
      'tree/.git': 'gitdir: ../.git/worktrees/tree\n',
      'module/.git': 'gitdir: ../.git/modules/module\n',
    });
    symlinkSync(project.folder, join(project.folder, 'loop'), 'junction');
  });

  it('finds nested projects and submodules, nearest first, and no copies', () => {
    assert.deepEqual(found(''), ['', 'module', 'apps/web']);
  });

  it('finds from a folder only what a search from the top would', () => {
    assert.deepEqual(['apps', 'node_modules/a', 'old/a', 'target/a', 'tree/a', 'gone'].flatMap(found), [
      'apps/web',
    ]);
  });
});
