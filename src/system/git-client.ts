import type { SimpleGit, SimpleGitOptions } from 'simple-git';
import type { ChangedFile } from '../workspace/git';

export async function openGit(project: string, options: Partial<SimpleGitOptions> = {}): Promise<SimpleGit> {
  const { simpleGit } = await import('simple-git');
  return simpleGit({
    ...options,
    baseDir: project,
    // By default a failure that prints nothing to standard error, such as a silent hook, counts as success.
    errors: (error, { exitCode, stdOut, stdErr }) => {
      if (error || exitCode === 0) return error;
      const output = Buffer.concat([...stdErr, ...stdOut]);
      return output.length > 0 ? output : Buffer.from(`git exited with status ${exitCode}`);
    },
  });
}

/** `code` is git's two letters, for the index and for the work tree. */
export function changedFile(code: string, path: string): ChangedFile {
  const change = code.includes('D') ? 'deleted' : /[A?]/.test(code) ? 'new' : 'modified';
  return { path, change, staged: /^[^ ?]/.test(code) };
}
