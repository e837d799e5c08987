import type { RuleName } from '../rule';

/** The rules against the code. They run on all documents together, so that git is asked once. */
export const CODE_RULES = {
  fileGone: { id: 'anchor-file-gone', severity: 'warning' },
  lineGone: { id: 'anchor-line-gone', severity: 'warning' },
  symbolGone: { id: 'anchor-symbol-gone', severity: 'warning' },
  moved: { id: 'anchor-moved', severity: 'warning' },
  stale: { id: 'stale-document', severity: 'warning' },
  codeAbsent: { id: 'code-absent', severity: 'info' },
  gitUnavailable: { id: 'git-unavailable', severity: 'info' },
} as const satisfies Record<string, RuleName>;
