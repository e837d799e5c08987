import { CODE_RULES } from '../rules/code/names';
import type { Problem } from '../workspace/problem';

/** By the path of each stale document, the commits that made it so. */
export function staleCommits(problems: readonly Problem[]): Map<string, readonly string[]> {
  const stale = problems.filter(({ rule }) => rule === CODE_RULES.stale.id);
  return new Map(stale.map(({ file, commits = [] }) => [file, commits]));
}
