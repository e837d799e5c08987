import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { chmodSync, cpSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { cliFile } from '../../../scripts/lib/paths';
import { TestProject } from '../../support/project';

const recorder = (status: number) => `#!/bin/sh\nprintf '%s\\n' "$0" "$@"\nexit ${status}\n`;

(process.platform === 'win32' ? describe.skip : describe)('stablehand install', () => {
  let home: TestProject;
  const install = (...args: string[]) =>
    spawnSync(process.execPath, [join(home.folder, 'a package/dist/cli.js'), 'install', ...args], {
      env: { PATH: join(home.folder, 'bin'), HOME: home.folder, LC_ALL: 'C' },
      encoding: 'utf8',
    });

  before(() => {
    const editors = { 'bin/code': recorder(0), 'bin/codium': recorder(3) };
    home = new TestProject(editors);
    for (const path of Object.keys(editors)) chmodSync(join(home.folder, path), 0o755);
    cpSync(dirname(cliFile), join(home.folder, 'a package/dist'), {
      recursive: true,
      filter: (path) => !/\.map$|pages$/.test(path),
    });
  });

  it('says so when its copy has no extension', () => {
    const { status, stderr } = install();
    assert.equal(status, 1);
    assert.match(stderr, /stablehand\.vsix is missing/);
  });

  describe('with the extension beside it', () => {
    before(() => {
      home.put({ 'a package/stablehand.vsix': '' });
    });

    it('uses the first editor, and names the others', () => {
      const { status, stdout, stderr } = install();
      assert.equal(status, 0, stderr);
      assert.deepEqual(stdout.trim().split('\n'), [
        join(home.folder, 'bin/code'),
        '--install-extension',
        join(home.folder, 'a package/stablehand.vsix'),
        '--force',
      ]);
      assert.match(stderr, /--editor: .*codium/);
    });

    it('reports an editor that fails, and one that is not there', () => {
      const failed = install('--editor', 'codium');
      assert.equal(failed.status, 1);
      assert.match(failed.stderr, /codium did not install the extension: it ended with 3/);
      assert.match(install('--editor', 'other').stderr, /No editor was found \(other\).*Install from VSIX/);
    });
  });
});
