import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import ts from 'typescript';
import { checkout } from '../../scripts/lib/paths';

type Sources = ReadonlyMap<string, string>;

function readSources(...folders: string[]): Sources {
  const paths = folders.flatMap((folder) =>
    readdirSync(join(checkout, folder), { recursive: true, encoding: 'utf8' })
      .filter((name) => /\.tsx?$/.test(name))
      .map((name) => `${folder}/${name.replaceAll('\\', '/')}`),
  );
  return new Map(paths.map((path) => [path, readFileSync(join(checkout, path), 'utf8')]));
}

/** Imports of types count too: a bundler drops them, but a reader still has to follow them. */
function importsOf(path: string, sources: Sources): string[] {
  return ts
    .preProcessFile(sources.get(path)!)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .flatMap(({ fileName }) => {
      const stem = posix.join(posix.dirname(path), fileName);
      return [`${stem}.ts`, `${stem}.tsx`, `${stem}/index.ts`].find((each) => sources.has(each)) ?? [];
    });
}

function cyclesIn(sources: Sources): string[] {
  const cycles: string[] = [];
  const seen = new Set<string>();
  const visit = (path: string, trail: readonly string[]): void => {
    if (trail.includes(path)) cycles.push([...trail.slice(trail.indexOf(path)), path].join(' → '));
    if (seen.has(path)) return;
    seen.add(path);
    for (const next of importsOf(path, sources)) visit(next, [...trail, path]);
  };
  for (const path of sources.keys()) visit(path, []);
  return cycles;
}

describe('imports', () => {
  it('form no cycle', () => {
    assert.deepEqual(cyclesIn(readSources('src', 'webview', 'scripts')), []);
  });

  it('are followed through types, folders, exports and import()', () => {
    const sources = new Map([
      ['a.ts', "import type { B } from './b';"],
      ['b/index.ts', "export { c } from './c';"],
      ['b/c.tsx', "const load = () => import('../a');"],
      ['d.ts', "import './a'; import './b'; import 'd';"],
    ]);
    assert.deepEqual(cyclesIn(sources), ['a.ts → b/index.ts → b/c.tsx → a.ts']);
  });
});
