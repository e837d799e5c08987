import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { temporaryFolder } from '../../scripts/lib/temporary';
import { findItem } from '../../src/guidance/lookup';
import { NodeFiles } from '../../src/system/node-files';
import { NodeWriter } from '../../src/system/node-writer';
import { ALL_WORKFLOWS, isRefusal } from '../../src/workflows';
import type { Settings } from '../../src/workflows/workflow';
import type { Item } from '../../src/workspace/item';
import { ItemIndex } from '../../src/workspace/item-index';
import { Project } from '../../src/workspace/project';
import { rootsIn } from '../../src/workspace/roots';

/** File contents by path. */
export type Tree = Readonly<Record<string, string | Buffer>>;

export const SETTINGS: Settings = { today: '2026-05-20', language: undefined, interfaceLanguage: 'en' };

export function writeTree(folder: string, files: Tree): void {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** The same files, below a folder. */
export function under(folder: string, files: Tree): Tree {
  return Object.fromEntries(Object.entries(files).map(([path, content]) => [`${folder}/${path}`, content]));
}

/** A real project in a folder of its own, which goes when the process ends. */
export class TestProject extends Project {
  constructor(
    files: Tree = {},
    readonly folder = temporaryFolder('test').path,
  ) {
    super(new NodeFiles(folder), new NodeWriter(folder));
    this.put(files);
  }

  put(files: Tree): void {
    writeTree(this.folder, files);
  }

  bytes(path: string): Buffer {
    return readFileSync(join(this.folder, path));
  }

  text(path: string): string {
    return this.bytes(path).toString();
  }

  has(path: string): boolean {
    return existsSync(join(this.folder, path));
  }

  /** Every file but git's and the scratch folder's, to compare before and after. */
  tree(): Tree {
    const paths = readdirSync(this.folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => relative(this.folder, join(entry.parentPath, entry.name)).replaceAll(sep, '/'))
      .filter((path) => !/^\.(?:git|stablehand)\//.test(path));
    return Object.fromEntries(paths.map((path) => [path, this.bytes(path)]));
  }

  /** Read afresh. */
  index(): ItemIndex {
    return new ItemIndex(this.files, rootsIn(this.files), ALL_WORKFLOWS).load();
  }

  item(id: string): Item {
    const found = findItem(this.index().items, id);
    if (isRefusal(found)) assert.fail(found.message);
    return found;
  }

  git(...args: string[]): string {
    return execFileSync('git', args, { cwd: this.folder, encoding: 'utf8' });
  }

  /** Makes it a repository with all its files committed, whatever the machine's own git settings. */
  commitAll(): this {
    this.git('init', '--quiet');
    const settings = {
      'user.name': 'Test',
      'user.email': 'test@example.invalid',
      'commit.gpgsign': 'false',
      'core.autocrlf': 'false',
      'core.hooksPath': '.git/hooks',
    };
    for (const [key, value] of Object.entries(settings)) this.git('config', key, value);
    this.git('add', '--all');
    this.git('commit', '--quiet', '--allow-empty', '--message=Start');
    return this;
  }
}
