// Read from git's own records, which is quicker than running git and runs nothing of the repository's.
import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { unless } from './errors';

const ABSENT = ['ENOENT', 'ENOTDIR', 'EISDIR', 'EACCES', 'ELOOP'];

/** The top of the git work tree that holds `folder`. */
export function workTreeTop(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return folder === dirname(folder) ? undefined : workTreeTop(dirname(folder));
}

/** The real paths of what `git worktree add` made for the repository that holds `folder`. */
export function linkedWorktrees(folder: string): string[] {
  const top = workTreeTop(folder);
  if (top === undefined) return [];
  const own = pathIn(top, '.git') ?? join(top, '.git');
  const records = join(pathIn(own, 'commondir') ?? own, 'worktrees');
  return (unless(ABSENT, () => readdirSync(records)) ?? []).flatMap((name) => {
    const pointer = pathIn(join(records, name), 'gitdir');
    const isThere = pointer !== undefined && existsSync(pointer);
    return isThere ? [realpathSync(dirname(pointer))] : [];
  });
}

/** Where one of git's one-line files points. */
function pathIn(folder: string, name: string): string | undefined {
  const text = unless(ABSENT, () => readFileSync(join(folder, name), 'utf8'));
  return text === undefined ? undefined : resolve(folder, text.replace(/^gitdir: /, '').trim());
}
