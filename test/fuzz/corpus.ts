// The documents that mutations start from, each in its project. They stay in memory, so that a case costs no disk.
import { examplesFolder } from '../../scripts/lib/paths';
import { NodeFiles } from '../../src/system/node-files';
import { fileName, joinPath, parentPath, type Files, type FolderEntry } from '../../src/workspace/files';
import { Snapshot } from '../../src/workspace/snapshot';
import { OTHER_FORMS } from './other-forms';

export interface Sample {
  readonly files: Files;
  readonly path: string;
  readonly bytes: Buffer;
}

/** Larger documents only make the same cases slower. */
const MOST_BYTES = 12_000;

export function builtInSamples(): Sample[] {
  const others = Object.entries(OTHER_FORMS).map(([path, text]) => [path, Buffer.from(text)] as const);
  return samplesOf(new Map([...filesBelow(new NodeFiles(examplesFolder), ''), ...others]));
}

export function samplesIn(folder: string): Sample[] {
  return samplesOf(new Map(filesBelow(new NodeFiles(folder), '')));
}

/** The sample's project, with the sample's bytes at its path. */
export function snapshotOf({ files, path, bytes }: Sample): Snapshot {
  return new Snapshot({
    list: (folder) => files.list(folder),
    read: (wanted) => (wanted === path ? bytes : files.read(wanted)),
  });
}

function* filesBelow(files: Files, folder: string): Generator<[string, Buffer], void> {
  for (const { name, isFolder, isLink } of files.list(folder)) {
    const path = joinPath(folder, name);
    if (isLink || name === '.git' || name === 'node_modules') continue;
    if (isFolder) yield* filesBelow(files, path);
    else if (/\.(?:md|ya?ml|json|mjs)$/.test(name)) yield [path, files.read(path) ?? Buffer.alloc(0)];
  }
}

function samplesOf(contents: ReadonlyMap<string, Buffer>): Sample[] {
  const folders = new Map<string, Map<string, FolderEntry>>();
  for (const file of contents.keys()) {
    for (let path = file; path !== ''; path = parentPath(path)) {
      const entries = folders.get(parentPath(path)) ?? new Map<string, FolderEntry>();
      entries.set(path, { name: fileName(path), isFolder: path !== file, isLink: false });
      folders.set(parentPath(path), entries);
    }
  }
  const files: Files = {
    list: (folder) => [...(folders.get(folder)?.values() ?? [])].sort((a, b) => (a.name < b.name ? -1 : 1)),
    read: (path) => contents.get(path),
  };
  return [...contents]
    .filter(([path, bytes]) => !path.endsWith('.mjs') && bytes.length <= MOST_BYTES)
    .map(([path, bytes]) => ({ files, path, bytes }));
}
