import { t } from '@vscode/l10n';
import { documentsLanguage } from '../../workflows/codesop/documents';
import type { Verdict } from '../../workflows/codesop/gate-block';
import { draftVerdicts, type DraftVerdict } from '../../workflows/codesop/gate-draft';
import type { Settings } from '../../workflows/workflow';
import { isOnDefault, readGit, type GitHealth } from './git-health';
import { worktreeRule } from './step-prompt';
import type { WorkbenchHost } from './workbench';

export interface GateDraft {
  /** What the record is named after. */
  readonly work: string;
  readonly verdicts: readonly DraftVerdict[];
  readonly advice: readonly string[];
}

/** `work` is the item being closed; without one, the record is the branch's. */
export async function draftGate(
  { snapshot, repository }: Pick<WorkbenchHost, 'snapshot' | 'repository'>,
  settings: Settings,
  work?: string,
): Promise<GateDraft> {
  const git = await readGit(repository, () => 'unknown');
  const changed = (git.kind === 'git' ? await repository?.changedByWork() : undefined) ?? [];
  return {
    work: work ?? (git.kind === 'git' ? workOn(git) : 'work'),
    verdicts: draftVerdicts(snapshot, changed, documentsLanguage(snapshot, settings)),
    advice: git.kind !== 'git' ? [git.message] : git.isLinkedWorktree ? [worktreeRule()] : [],
  };
}

/** The default branch sees one piece of work after another, so its commit tells their records apart. */
function workOn(git: GitHealth): string {
  const { branch, head } = git;
  return branch !== undefined && !isOnDefault(git) ? branch : [branch, head].join(' ').trim();
}

/** What a person or an agent has said takes the place of what git suggests. */
export function withVerdicts(draft: GateDraft, given: readonly Verdict[]): GateDraft {
  const verdicts = draft.verdicts.map((verdict) => ({
    ...verdict,
    ...given.findLast(({ document }) => document === verdict.document),
  }));
  return { ...draft, verdicts };
}

export function implicationText({ implicatedBy, updated }: DraftVerdict): string | undefined {
  if (updated || implicatedBy.length === 0) return undefined;
  const named = implicatedBy.slice(0, 3).join(', ');
  return implicatedBy.length > 3
    ? t('It may need an update for {0} and {1} more.', named, implicatedBy.length - 3)
    : t('It may need an update for {0}.', named);
}
