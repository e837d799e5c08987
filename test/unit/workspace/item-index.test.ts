import assert from 'node:assert/strict';
import { existsSync, renameSync, rmSync, symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { WORKFLOWS } from '../../../src/workflows';
import { FileError, MAX_FILE_BYTES, type Files } from '../../../src/workspace/files';
import { ItemIndex, MAX_ROOT_FILES, type UnitReader } from '../../../src/workspace/item-index';
import { TestProject } from '../../support/project';
import { SEEDED } from '../text/support';

const ROOT = '.codestable';
const unit = (slug: string) => `${ROOT}/features/${slug}`;
const design = (slug: string) => `${unit(slug)}/design.md`;
const withStatus = (status: string) => `---\nstatus: ${status}\n---\n# T\n\nText.\n`;
const twoFeatures = () =>
  new TestProject({ [design('a')]: withStatus('draft'), [design('b')]: withStatus('draft') });
const indexOf = (files: Files) => new ItemIndex(files, [ROOT], WORKFLOWS).load();
const phases = (index: ItemIndex) => index.items.map(({ name, phase }) => `${name} ${phase}`);

describe('ItemIndex', () => {
  it('reads only the unit of a changed file', () => {
    const project = twoFeatures();
    const reads: string[] = [];
    const index = indexOf({ ...project.files, read: (path) => (reads.push(path), project.files.read(path)) });
    reads.length = 0;
    project.put({ [design('b')]: withStatus('approved') });
    index.invalidate(design('b'));
    index.invalidate('src/unrelated.ts');
    assert.deepEqual(phases(index.load()), ['a design', 'b implement']);
    assert.deepEqual(reads, [design('b')]);
    assert.equal(index.itemsAt(design('b'))[0]?.name, 'b');
  });

  it('drops a unit whose folder went with its last file', () => {
    const project = twoFeatures();
    const index = project.index();
    rmSync(join(project.folder, unit('a')), { recursive: true });
    index.invalidate(design('a'));
    assert.deepEqual(phases(index.load()), ['b design']);
  });

  it('reads a unit again when a folder that it listed gains a unit', () => {
    const project = twoFeatures();
    const seen: number[] = [];
    project.put({ [`${ROOT}/notes/n.md`]: '' });
    const reader: UnitReader = {
      folders: ['notes'],
      read: (snapshot) => (seen.push(snapshot.list(`${ROOT}/features`).length), []),
    };
    const index = new ItemIndex(project.files, [ROOT], [reader, ...WORKFLOWS]).load();
    project.put({ [design('c')]: '' });
    index.invalidate(design('c'));
    index.load();
    assert.deepEqual(seen, [2, 3]);
  });

  it('leaves out excluded and hidden units', () => {
    const project = twoFeatures();
    project.put({ [design('.trash')]: '' });
    assert.deepEqual(
      phases(new ItemIndex(project.files, [ROOT], WORKFLOWS, (path) => path === unit('a')).load()),
      ['b design'],
    );
  });

  it('equals a fresh index after any writes, deletions and renames', () => {
    const slug = fc.constantFrom('a', 'b', 'c');
    const file = fc.oneof(
      slug.map(design),
      slug.map((name) => `${unit(name)}/acceptance.md`),
      fc.constantFrom(`${ROOT}/issues/loose.md`, `${ROOT}/issues/a/report.md`),
    );
    const change = fc.oneof(
      {
        weight: 3,
        arbitrary: fc.record({ write: file, status: fc.constantFrom('draft', 'approved', 'a: b') }),
      },
      {
        weight: 1,
        arbitrary: fc.record({
          remove: fc.oneof(file, slug.map(unit), fc.constantFrom(ROOT, `${ROOT}/features`)),
        }),
      },
      { weight: 1, arbitrary: fc.record({ from: slug.map(unit), to: slug.map(unit) }) },
    );
    const project = new TestProject();
    const at = (path: string) => join(project.folder, path);
    const index = indexOf(project.files);
    const property = fc.property(fc.array(change, { maxLength: 4 }), (changes) => {
      for (const each of changes) {
        if ('write' in each) {
          project.put({ [each.write]: withStatus(each.status) });
          index.invalidate(each.write);
        } else if ('remove' in each) {
          rmSync(at(each.remove), { recursive: true, force: true });
          index.invalidate(each.remove);
        } else if (existsSync(at(each.from)) && !existsSync(at(each.to))) {
          renameSync(at(each.from), at(each.to));
          index.invalidate(each.from);
          index.invalidate(each.to);
        }
      }
      assert.deepEqual(index.load().items, indexOf(project.files).items);
    });
    // Runs build on each other, so a shrunk one would mean nothing.
    fc.assert(property, { ...SEEDED, numRuns: 150, endOnFailure: true });
  });
});

describe('an item with a file that cannot be read', () => {
  const linkTo = (target: string) => (path: string) => {
    rmSync(path);
    symlinkSync(target, path);
  };
  const zeros = (size: number) => (path: string) => {
    truncateSync(path, size);
  };
  for (const [name, spoil, cause] of [
    ['binary', zeros(4000), /binary/],
    ['oversized', zeros(MAX_FILE_BYTES + 1), /limit of 8 MiB/],
    ['a broken link', linkTo('nowhere'), /broken link/],
    ['a looping link', linkTo('design.md'), /loop/],
  ] as const) {
    it(`stays visible with a problem when the file is ${name}`, () => {
      const project = twoFeatures();
      spoil(join(project.folder, design('a')));
      const index = project.index();
      assert.deepEqual(phases(index), ['a unknown', 'b design']);
      const problem = index.items[0]!.problems.find(({ severity }) => severity === 'error')!;
      assert.equal(problem.file, design('a'));
      assert.match(problem.message, cause);
    });
  }

  it('reports folders that may not be listed', () => {
    const { files } = twoFeatures();
    const list = (folder: string) => {
      if ([unit('a'), `${ROOT}/issues`].includes(folder)) throw new FileError(folder, 'denied');
      return files.list(folder);
    };
    const index = indexOf({ ...files, list });
    assert.deepEqual(phases(index), ['a unknown', 'b design']);
    assert.ok(index.items[0]!.problems.some(({ message }) => message.includes('denied')));
    assert.deepEqual(
      index.problems.map(({ file }) => file),
      [`${ROOT}/issues`],
    );
  });
});

describe('the limit on files in a root', () => {
  const entries = (count: number) =>
    Array.from({ length: count }, (_, n) => ({ name: `${n}`, isFolder: true, isLink: false }));
  const hundreds = entries(400);

  function load(listed: (unitPath: string) => string) {
    const rootsRead: string[] = [];
    const files: Files = {
      read: () => undefined,
      list: (folder) => (folder.startsWith('big') ? hundreds : entries(1)),
    };
    const reader: UnitReader = {
      folders: ['units'],
      read(snapshot, { root, path }) {
        rootsRead.push(root);
        snapshot.list(listed(path));
        return [];
      },
    };
    return { problems: new ItemIndex(files, ['big', 'small'], [reader]).load().problems, rootsRead };
  }

  it('stops reading that root, names the limit, and reads the next root', () => {
    const { problems, rootsRead } = load((path) => path);
    assert.deepEqual(
      problems.map(({ file, rule }) => [file, rule]),
      [['big', 'root-too-large']],
    );
    assert.deepEqual([rootsRead.lastIndexOf('big') + 1, rootsRead.at(-1)], [MAX_ROOT_FILES / 400, 'small']);
  });

  it('does not count a folder again for each unit that looks into it', () => {
    const { problems, rootsRead } = load(() => 'big/units');
    assert.deepEqual([problems, rootsRead.length], [[], 401]);
  });
});
