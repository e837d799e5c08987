import type { SimpleGit } from 'simple-git';
import type { Git } from '../workspace/git';

const SEARCHED_COMMITS = 50;

export class NodeGit implements Git {
  constructor(private readonly project: string) {}

  async changedFiles(): Promise<string[] | undefined> {
    const git = await this.open();
    // Not checkIsRepo, which knows git's refusal only in English and German.
    const inside = await git.raw('rev-parse', '--is-inside-work-tree').catch(() => 'false');
    if (inside.trim() !== 'true') return undefined;
    // Git names paths from the top of the work tree, which may be above the project.
    const prefix = (await git.raw('rev-parse', '--show-prefix')).replace(/\r?\n$/, '');
    const status = await git.raw(
      '--no-optional-locks',
      'status',
      '--porcelain',
      '-z',
      '--no-renames',
      '--untracked-files=all',
      '--',
      '.',
    );
    return status
      .split('\0')
      .filter((line) => line !== '')
      .map((line) => line.slice('XY '.length + prefix.length));
  }

  async *earlierContents(path: string): AsyncGenerator<Buffer, void> {
    const git = await this.open();
    const file = ['--', `:(literal)${path}`];
    const history = ['log', '--follow', '--raw', '--no-abbrev', '--format=', `-${SEARCHED_COMMITS}`];
    const listings = await Promise.all(
      [['ls-files', '--stage'], history].map((command) => git.raw(...command, ...file).catch(() => '')),
    );
    const blobs = listings.flatMap((listing) =>
      Array.from(listing.matchAll(/ ([\da-f]{40,64}) \w+\t/g), ([, blob = '']) => blob),
    );
    for (const blob of new Set(blobs)) {
      // A deletion has a blob of zeros.
      if (!/^0+$/.test(blob)) yield (await git.binaryCatFile(['blob', blob])) as Buffer;
    }
  }

  async commit(paths: readonly string[], message: string): Promise<void> {
    if (paths.length === 0) return;
    const git = await this.open();
    const literal = paths.map((path) => `:(literal)${path}`);
    // Only new files are added first, and taken out again on failure, so a failing hook leaves the index as it was.
    const untracked = await git.raw('ls-files', '-z', '--others', '--', ...literal);
    const added = untracked
      .split('\0')
      .filter((path) => path !== '')
      .map((path) => `:(literal)${path}`);
    try {
      if (added.length > 0) await git.raw('add', '--intent-to-add', '--', ...added);
      await git.raw('commit', '--only', `--message=${message}`, '--', ...literal);
    } catch (error) {
      if (added.length > 0)
        await git.raw('rm', '--cached', '--quiet', '--force', '--ignore-unmatch', '--', ...added);
      throw error;
    }
  }

  private async open(): Promise<SimpleGit> {
    const { simpleGit } = await import('simple-git');
    return simpleGit({
      baseDir: this.project,
      // By default a failure that prints nothing to standard error, such as a silent hook, counts as success.
      errors: (error, { exitCode, stdOut, stdErr }) => {
        if (error || exitCode === 0) return error;
        const output = Buffer.concat([...stdErr, ...stdOut]);
        return output.length > 0 ? output : Buffer.from(`git exited with status ${exitCode}`);
      },
    });
  }
}
