import { t } from '@vscode/l10n';
import { topOf } from '../../workspace/problem';
import type { GitHealth, NoGit } from './git-health';
import type { Line } from './summary-line';

export const RECENT_COMMITS = 5;
const LISTED_CHANGES = 10;

export function gitLines(git: GitHealth | NoGit): Line[] {
  if (git.kind !== 'git') return [{ key: 'note', label: git.message, needsAttention: git.kind === 'failed' }];
  return [branchLine(git), ...pullRequestLines(git), changesLine(git), commitsLine(git), ...healthLines(git)];
}

function branchLine({ branch, head, ahead, behind, obstacle }: GitHealth): Line {
  const detail = [
    branch ?? t('detached HEAD at {0}', head ?? ''),
    ahead > 0 && t('{0} ahead', ahead),
    behind > 0 && t('{0} behind', behind),
    obstacle === 'conflict' ? t('unresolved conflicts') : obstacle && t('a {0} is under way', obstacle),
  ];
  return {
    key: 'branch',
    label: t('Branch'),
    detail: detail.filter((part) => part).join(' · '),
    needsAttention: branch === undefined || obstacle !== undefined,
  };
}

function pullRequestLines({ pullRequest, branch, head }: GitHealth): Line[] {
  if (branch === undefined || head === undefined) return [];
  const line = { key: 'pull-request', label: t('Pull request') };
  if (typeof pullRequest === 'string')
    return [{ ...line, detail: pullRequest === 'none' ? t('none') : t('unknown') }];
  return [{ ...line, detail: `#${pullRequest.number} ${pullRequest.title}`, url: pullRequest.url }];
}

function changesLine({ changes }: GitHealth): Line {
  const words = { new: t('new'), modified: t('modified'), deleted: t('deleted') };
  const lines: Line[] = changes
    .slice(0, LISTED_CHANGES)
    .map(({ path, change }) => ({ key: 'file', label: path, detail: words[change], at: topOf(path) }));
  if (changes.length > lines.length)
    lines.push({ key: 'more', label: t('and {0} more', changes.length - lines.length) });
  const count = changes.length === 1 ? t('1 file') : t('{0} files', changes.length);
  return { key: 'changes', label: t('Uncommitted'), detail: changes.length > 0 ? count : t('none'), lines };
}

function commitsLine({ commits }: GitHealth): Line {
  return {
    key: 'commits',
    label: t('Recent commits'),
    detail: commits.length === 0 ? t('no commits yet') : undefined,
    lines: commits
      .slice(0, RECENT_COMMITS)
      .map(({ id, subject }) => ({ key: 'commit', label: subject, detail: id })),
  };
}

function healthLines({ origin, orphans, leftover, branch, changes }: GitHealth): Line[] {
  const label = t('Health');
  if (!origin) return [{ key: 'note', label, detail: t('not checked: no remote is called origin') }];
  if (!origin.merged) {
    const detail = t('not checked: origin/{0} is not known here', origin.defaultBranch);
    return [{ key: 'note', label, detail, offer: 'fetch' }];
  }
  const lines: Line[] = [];
  if (orphans.length > 0) {
    lines.push({
      key: 'orphans',
      label: t('Merged branches'),
      detail: t('{0} left behind', orphans.length),
      needsAttention: true,
      offer: 'cleanUp',
      lines: orphans.map(({ name, worktree }) => ({
        key: 'branch',
        label: name,
        detail: name === branch ? t('current') : worktree && t('in the worktree {0}', worktree),
      })),
    });
  }
  if (leftover === true) {
    const detail = t('{0} has no open pull request', branch ?? '');
    const needsAttention = changes.length === 0;
    lines.push({ key: 'note', label: t('Leftover branch'), detail, needsAttention, offer: 'cleanUp' });
  }
  if (leftover === 'unknown')
    lines.push({
      key: 'note',
      label: t('Leftover branch'),
      detail: t('unknown: gh is missing or gave no answer'),
    });
  return lines.length > 0
    ? lines
    : [{ key: 'fine', label, detail: t('no branch is left behind'), offer: 'fetch' }];
}
