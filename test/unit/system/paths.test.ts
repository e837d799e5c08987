import assert from 'node:assert/strict';
import { posix, win32 } from 'node:path';
import { pathInside } from '../../../src/system/paths';

describe('a path inside a folder', () => {
  const onWindows: [name: string, folder: string, target: string, inside: string | undefined][] = [
    ['has forward slashes', 'C:\\书架', 'C:\\书架\\.codestable\\a b.md', '.codestable/a b.md'],
    ['may be written with either slash', 'C:/work/', 'C:\\work/docs\\a.md', 'docs/a.md'],
    ["ignores the drive letter's case", 'c:\\work', 'C:\\work\\a.md', 'a.md'],
    ["ignores the folder's case, and keeps its own", 'C:\\Work', 'C:\\WORK\\Docs\\A.md', 'Docs/A.md'],
    ['may be the folder itself', 'C:\\work', 'c:\\work\\', ''],
    ['may lie at the top of a drive', 'C:\\', 'C:\\a.md', 'a.md'],
    ['may lie on a share', '\\\\host\\share\\work', '\\\\HOST\\share\\work\\a.md', 'a.md'],
    ['may begin with two dots', 'C:\\work', 'C:\\work\\..a\\b.md', '..a/b.md'],
    ['is not on another drive', 'C:\\work', 'D:\\work\\a.md', undefined],
    ['is not on a share instead of a drive', 'C:\\work', '\\\\host\\work\\a.md', undefined],
    ['is not on another share', '\\\\host\\share\\work', '\\\\host\\other\\work\\a.md', undefined],
    ['is not in a neighbour with a longer name', 'C:\\work', 'C:\\work2\\a.md', undefined],
    ['does not climb out', 'C:\\work', 'C:\\work\\docs\\..\\..\\a.md', undefined],
    ['is not the folder above', 'C:\\work\\docs', 'C:\\work', undefined],
  ];
  for (const [name, folder, target, inside] of onWindows) {
    it(`on Windows ${name}`, () => {
      assert.equal(pathInside(folder, target, win32), inside);
    });
  }

  it('elsewhere keeps a backslash, and minds case', () => {
    assert.equal(pathInside('/work', '/work/..\\a.md', posix), '..\\a.md');
    assert.equal(pathInside('/work', '/Work/a.md', posix), undefined);
  });
});
