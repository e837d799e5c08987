import type { Churn } from '../workspace/churn';

const COMMITS = 300;
// Without renames git needs no file's content, so a partial clone fetches none.
const LOG = ['log', '--name-only', '-z', '--relative', '--no-renames', '--no-merges', '--no-show-signature'];

export class NodeChurn implements Churn {
  constructor(
    private readonly project: string,
    private readonly isTrusted = true,
  ) {}

  async recentChanges(): Promise<string[][]> {
    if (!this.isTrusted) return [];
    const { simpleGit } = await import('simple-git');
    // Outside a repository, or before its first commit, there are just no hot spots.
    const log = await simpleGit({ baseDir: this.project })
      .raw(...LOG, `--max-count=${COMMITS}`, '--format=%x01', '--', '.')
      .catch(() => '');
    return log
      .split('\x01')
      .map((commit) => commit.split(/\0\n?/).filter((path) => path !== ''))
      .filter((paths) => paths.length > 0);
  }
}
