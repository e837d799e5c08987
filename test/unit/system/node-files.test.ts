import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { MAX_FILE_BYTES } from '../../../src/workspace/files';
import { TestProject } from '../../support/project';

describe('NodeFiles', () => {
  it('lists in name order, and follows links to folders', () => {
    const { files, folder } = new TestProject({ 'c.md': '', 'a/x': '' });
    symlinkSync(join(folder, 'a'), join(folder, 'b'), 'junction');
    assert.deepEqual(files.list(''), [
      { name: 'a', isFolder: true, isLink: false },
      { name: 'b', isFolder: true, isLink: true },
      { name: 'c.md', isFolder: false, isLink: false },
    ]);
  });

  it('gives nothing for what is absent', () => {
    const { files } = new TestProject({ a: '' });
    assert.deepEqual(
      [files.list('b'), files.list('a'), files.read('b'), files.read('a/b')],
      [[], [], undefined, undefined],
    );
  });

  it('reads files whole up to the limit, each into bytes of its own', () => {
    const contents = [0, 5, 128 * 1024 - 1, 128 * 1024, MAX_FILE_BYTES].map((size) =>
      Buffer.alloc(size, `${size} `),
    );
    const { files } = new TestProject(Object.fromEntries(contents.entries()));
    const read = contents.map((_, index) => files.read(`${index}`));
    assert.ok(read.every((bytes, index) => bytes?.equals(contents[index]!)));
  });

  it('does not wait on a named pipe', function () {
    if (process.platform === 'win32') this.skip();
    const { files, folder } = new TestProject();
    execFileSync('mkfifo', [join(folder, 'pipe.md')]);
    assert.throws(() => files.read('pipe.md'), /not an ordinary file/);
  });
});
