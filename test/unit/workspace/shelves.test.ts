import assert from 'node:assert/strict';
import { NodeFiles } from '../../../src/system/node-files';
import { UnitIndex, type UnitLocation } from '../../../src/workspace/unit-index';
import { TestProject } from '../../support/project';

describe('a reader with a home of its own', () => {
  const paths = (_: unknown, { root, path, isFolder }: UnitLocation) => (isFolder ? [] : [`${root} ${path}`]);
  const readers = [
    { folders: ['notes'], read: paths },
    { home: '.claude', folders: ['context', 'context/archive'], read: paths },
  ];
  const indexOf = (roots: string[]) => {
    const { folder } = new TestProject({
      '.codestable/notes/a.md': '',
      '.codestable/context/stray.md': '',
      '.claude/notes/stray.md': '',
      '.claude/context/b.json': '',
      '.claude/context/archive/c.md': '',
    });
    return new UnitIndex(new NodeFiles(folder), roots, readers).load();
  };
  const atHome = ['.claude .claude/context/b.json', '.claude .claude/context/archive/c.md'];

  it('is read once beside the roots, and only there', () => {
    assert.deepEqual(indexOf(['.codestable', 'easysdd']).values, [
      '.codestable .codestable/notes/a.md',
      ...atHome,
    ]);
  });

  it('is read without any root', () => {
    assert.deepEqual(indexOf([]).values, atHome);
  });

  it('finds a unit on a shelf that stands in another', () => {
    assert.deepEqual(indexOf([]).valuesAt('.claude/context/archive/c.md'), atHome.slice(1));
  });
});
