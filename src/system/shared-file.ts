import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { unless } from './errors';
import { workTreeTop } from './worktrees';

/** Whether git tracks this file of the project, or would. In a repository that git cannot be asked about, yes. */
export async function isSharedByGit(project: string, path: string): Promise<boolean> {
  const folder = realpathSync(project);
  if (workTreeTop(folder) === undefined) return false;
  // Writing follows links.
  const target = unless(['ENOENT', 'ENOTDIR', 'ELOOP'], () => realpathSync(join(folder, path))) ?? path;
  const { simpleGit } = await import('simple-git');
  // Git never calls a tracked file ignored.
  const ignored = await simpleGit(folder)
    .checkIgnore([target])
    .catch(() => []);
  return ignored.length === 0;
}
