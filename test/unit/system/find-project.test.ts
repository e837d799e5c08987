import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { findProject, projectFolderAsWritten } from '../../../src/system/find-project';
import { TestProject } from '../../support/project';
import { withEnvironment } from './environment';

describe('findProject', () => {
  let home: string;

  before(() => {
    const paths = [
      '.codestable/a',
      'loose/deep/a',
      'app/.codestable/features/a',
      'app/src/a',
      'app/repo/.git',
      'app/repo/src/a',
      'app/pkg/easysdd/issues/a',
    ];
    home = new TestProject(Object.fromEntries(paths.map((path) => [path, '']))).folder;
    symlinkSync(join(home, 'app/repo/src'), join(home, 'app/link'), 'junction');
  });

  for (const [name, start, folder, roots] of [
    ['looks upward', 'app/src', 'app', ['.codestable']],
    ['looks upward from inside a root', 'app/.codestable/features', 'app', ['.codestable']],
    ['takes the nearest root', 'app/pkg', 'app/pkg', ['easysdd']],
    ['stops at the top of the work tree', 'app/repo/src', 'app/repo', []],
    ['stops there also when started through a link', 'app/link', 'app/repo', []],
    ['does not look at the home folder', 'loose/deep', 'loose/deep', []],
    ['finds no root when started at home', '', '', []],
  ] as const) {
    it(name, async () => {
      const found = await withEnvironment({ HOME: home, USERPROFILE: home }, () =>
        findProject(join(home, start)),
      );
      assert.deepEqual(found, { folder: join(home, folder), roots });
    });
  }

  it('keeps the link by which the editor names a project, unless it leads into the project', () => {
    symlinkSync(join(home, 'app'), join(home, 'alias'), 'junction');
    assert.equal(projectFolderAsWritten(join(home, 'alias/src')), join(home, 'alias'));
    assert.equal(projectFolderAsWritten(join(home, 'app/link')), join(home, 'app/repo'));
  });
});
