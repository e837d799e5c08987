import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/** What git's HEAD names. It differs after a switch of branch, but not after a commit on one. Runs no git. */
export function checkedOut(folder: string): string | undefined {
  const entry = join(folder, '.git');
  if (!existsSync(entry)) return dirname(folder) === folder ? undefined : checkedOut(dirname(folder));
  // In a worktree or a submodule, `.git` is a file that names the real folder.
  const named = /^gitdir: (.+)/.exec(textOf(entry) ?? '')?.[1];
  return textOf(join(named === undefined ? entry : resolve(folder, named), 'HEAD'));
}

function textOf(path: string): string | undefined {
  try {
    return statSync(path).isFile() ? readFileSync(path, 'utf8').trim() : undefined;
  } catch {
    // Git replaces the file as it works, and a repository that cannot be read is as good as none.
    return undefined;
  }
}
