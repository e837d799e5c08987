import { movedPath, type Move } from '../workspace/plan';

const INDEX_ENTRY = /(\d{6}) ([\da-f]+) 0\t([^\0]*)\0/g;

/**
 * Does to git's index what `git mv` would: each tracked file gets its new path and keeps its staged content, so that
 * git sees an exact rename and `git commit -a` cannot drop the file.
 */
export async function stageMoves(project: string, moves: readonly Move[]): Promise<void> {
  const { simpleGit } = await import('simple-git');
  // The files have moved by now. Without a repository, or with a locked index, that must still count as done.
  const git = (command: readonly string[], input?: string): Promise<string> =>
    simpleGit({ baseDir: project, input: () => input })
      .raw(...command)
      .catch(() => '');

  // The index names paths from the top of the work tree, which may be above the project.
  const prefix = (await git(['rev-parse', '--show-prefix'])).replace(/\r?\n$/, '');
  const listing = await git(['ls-files', '--stage', '-z']);
  const lines = [...listing.matchAll(INDEX_ENTRY)].flatMap(([, mode = '', blob = '', path = '']) => {
    const moved = movedPath(path, moves);
    return moved === path ? [] : [`0 ${blob}\t${prefix}${path}\0`, `${mode} ${blob}\t${prefix}${moved}\0`];
  });
  if (lines.length > 0) await git(['update-index', '-z', '--index-info'], lines.join(''));
}
