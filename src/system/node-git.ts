import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { SimpleGit } from 'simple-git';
import type { ChangedFile, Commit, Git, GitObstacle } from '../workspace/git';
import { changedFile, openGit } from './git-client';

const SEARCHED_COMMITS = 50;
const RECENT_COMMITS = 20;
/** What git keeps in its folder while an operation is under way. */
const UNDER_WAY: readonly (readonly [string, GitObstacle])[] = [
  ['rebase-merge', 'rebase'],
  ['rebase-apply', 'rebase'],
  ['MERGE_HEAD', 'merge'],
  ['CHERRY_PICK_HEAD', 'cherry-pick'],
  ['REVERT_HEAD', 'revert'],
];

export class NodeGit implements Git {
  constructor(private readonly project: string) {}

  async changedFiles(): Promise<string[] | undefined> {
    return (await this.changes())?.map(({ path }) => path);
  }

  async changes(): Promise<ChangedFile[] | undefined> {
    const git = await openGit(this.project);
    if (!(await isInWorkTree(git))) return undefined;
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
    const files = status
      .split('\0')
      .filter((line) => line !== '')
      .map((line) => changedFile(line.slice(0, 2), line.slice('XY '.length + prefix.length)));
    // A file that is taken out of the index but kept on disk is listed twice.
    return [...new Map(files.map((file) => [file.path, file])).values()];
  }

  async obstacle(): Promise<GitObstacle | undefined> {
    const git = await openGit(this.project);
    if (!(await isInWorkTree(git)))
      return (await git.raw('--version').catch(() => '')) ? 'no-repository' : 'no-git';
    const folder = (await git.raw('rev-parse', '--absolute-git-dir')).replace(/\r?\n$/, '');
    const operation = UNDER_WAY.find(([name]) => existsSync(join(folder, name)))?.[1];
    return operation ?? ((await git.raw('ls-files', '--unmerged')) ? 'conflict' : undefined);
  }

  async branch(): Promise<string | undefined> {
    const git = await openGit(this.project);
    return (await git.raw('symbolic-ref', '--short', 'HEAD').catch(() => undefined))?.trim();
  }

  async recentCommits(): Promise<Commit[]> {
    const git = await openGit(this.project);
    // It fails before the first commit.
    const log = await git
      .raw('log', '--no-merges', '--no-show-signature', '--format=%h %s', `-${RECENT_COMMITS}`)
      .catch(() => '');
    return Array.from(log.matchAll(/^(\w+) (.*)/gm), ([, id = '', subject = '']) => ({ id, subject }));
  }

  async *earlierContents(path: string): AsyncGenerator<Buffer, void> {
    const git = await openGit(this.project);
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
    const git = await openGit(this.project);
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
      // Hooks colour their output.
      throw error instanceof Error
        ? new Error(stripVTControlCharacters(error.message), { cause: error })
        : error;
    }
  }
}

/** Not checkIsRepo, which knows git's refusal only in English and German. */
async function isInWorkTree(git: SimpleGit): Promise<boolean> {
  return (await git.raw('rev-parse', '--is-inside-work-tree').catch(() => 'false')).trim() === 'true';
}
