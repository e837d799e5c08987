import { t } from '@vscode/l10n';
import { oneLine } from '../text/display';

const USUAL_BASES = ['main', 'master', 'develop', 'trunk'];

/**
 * The files that differ from where this branch left its base, committed or not; else why git cannot say. On the
 * main branch that is what has not been pushed, or without a remote what has not been committed.
 */
export async function branchChanges(
  project: string,
  wantedBase?: string,
): Promise<{ base: string; paths: string[] } | string> {
  const { simpleGit } = await import('simple-git');
  const git = simpleGit({ baseDir: project });
  const answer = async (...command: string[]): Promise<string> =>
    (await git.raw(...command).catch(() => '')).trim();
  if ((await answer('rev-parse', '--verify', '--quiet', 'HEAD')) === '')
    return t('This is no git repository with a commit, or git is not installed.');

  const branch = await answer('symbolic-ref', '--short', '--quiet', 'HEAD');
  const usual = USUAL_BASES.slice(0, 2).includes(branch)
    ? [`origin/${branch}`, 'HEAD']
    : [
        ...USUAL_BASES.filter((name) => name !== branch),
        'origin/HEAD',
        'origin/main',
        'origin/master',
        'HEAD',
      ];
  for (const base of wantedBase === undefined ? usual : [wantedBase]) {
    const fork = base.startsWith('-') ? '' : await answer('merge-base', base, 'HEAD');
    if (fork === '') continue;
    const listings = await Promise.all([
      git.raw('--no-optional-locks', 'diff', '--name-only', '-z', '--relative', '--no-renames', fork, '--'),
      git.raw('ls-files', '-z', '--others', '--exclude-standard'),
    ]);
    const paths = listings.flatMap((listing) => listing.split('\0')).filter((path) => path !== '');
    return { base, paths: [...new Set(paths)].sort() };
  }
  return t('Git knows no branch or commit "{0}" that this one comes from.', oneLine(wantedBase ?? 'HEAD'));
}
