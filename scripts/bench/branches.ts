import { readFileSync, writeFileSync } from 'node:fs';
import { devNull } from 'node:os';
import { join, relative } from 'node:path';
import { runProgram } from '../lib/programs';
import { BRANCHES, SWITCH_MARK } from './host-contract';
import { filesBelow, type BenchProject } from './project';

const SWITCHED_FILES = 2000;

export function git({ path }: BenchProject, ...args: string[]): void {
  // The user's own settings could sign commits or run hooks.
  const env = { PATH: process.env.PATH, GIT_CONFIG_GLOBAL: devNull, GIT_CONFIG_NOSYSTEM: '1' };
  const author = ['-c', 'user.name=Bench', '-c', 'user.email=bench@example.invalid'];
  runProgram('git', [...author, '--literal-pathspecs', ...args], { cwd: path, env });
}

/** Makes a repository whose two branches differ in 2,000 documents, or in all. It is left on the second. */
export function makeBranches(project: BenchProject): void {
  const documents = filesBelow(project.root).filter(
    (path) => /\.(?:md|yaml)$/.test(path) && !path.includes('-planted'),
  );
  // Spread evenly, so that as many units as possible must be read again.
  const count = Math.min(SWITCHED_FILES, documents.length);
  const chosen = Array.from({ length: count }, (_, at) =>
    Math.floor((at * documents.length) / count),
  ).flatMap((at) => documents[at] ?? []);
  git(project, 'init', `--initial-branch=${BRANCHES.first}`);
  const list = join(project.path, '.git', 'switched');
  writeFileSync(list, chosen.map((path) => relative(project.path, path)).join('\n'));
  git(project, 'add', '--force', `--pathspec-from-file=${list}`);
  git(project, 'commit', '--message=First');

  git(project, 'switch', '--create', BRANCHES.second);
  for (const path of chosen) {
    // As Latin-1, any encoding comes through unharmed.
    const marked = readFileSync(path, 'latin1').replace(/^(?:summary: |# )(?![>|"'])/gm, `$&${SWITCH_MARK} `);
    writeFileSync(path, `${marked}\n`, 'latin1');
  }
  git(project, 'commit', '--all', '--message=Second');
}
