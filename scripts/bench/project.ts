import { cpSync, existsSync, mkdirSync, readdirSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { ROOT_NAMES } from '../../src/workspace/roots';
import { temporaryFolder, type TemporaryFolder } from '../lib/temporary';
import { generateProject } from './generate';
import { planted, plantedChecklist, plantedDesign } from './planted';

/** A temporary project with one root, which the benchmark may change. */
export interface BenchProject extends TemporaryFolder {
  readonly name: string;
  /** As a multiple of the largest public workspace; undefined for a copy. */
  readonly size: number | undefined;
  readonly root: string;
  readonly files: number;
  readonly markdownFiles: number;
  readonly bytes: number;
}

export function generatedProject(size: number): BenchProject {
  const folder = temporaryFolder('bench');
  generateProject(folder.path, size);
  return { ...prepared(folder, ROOT_NAMES[0]), name: `${size}x`, size };
}

/** Only the first root is copied: with code and git history in the yardstick, every ratio would be flattered. */
export function copiedProject(original: string): BenchProject {
  const root = ROOT_NAMES.find((name) => existsSync(join(original, name)));
  if (!root) throw new Error(`${original} holds no CodeStable root.`);
  const folder = temporaryFolder('bench');
  cpSync(realpathSync(join(original, root)), join(folder.path, root), { recursive: true });
  return { ...prepared(folder, root), name: basename(original), size: undefined };
}

/** Links are left out, so that nothing outside the copy is ever written. */
export function filesBelow(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    return entry.isDirectory() ? filesBelow(path) : entry.isFile() ? [path] : [];
  });
}

function prepared(folder: TemporaryFolder, rootName: string): Omit<BenchProject, 'name' | 'size'> {
  const root = join(folder.path, rootName);
  mkdirSync(dirname(join(root, planted.design)), { recursive: true });
  writeFileSync(join(root, planted.design), plantedDesign);
  writeFileSync(join(root, planted.checklist), plantedChecklist('faulty'));
  const paths = filesBelow(root);
  return {
    ...folder,
    root,
    files: paths.length,
    markdownFiles: paths.filter((path) => path.endsWith('.md')).length,
    bytes: paths.reduce((sum, path) => sum + statSync(path).size, 0),
  };
}
