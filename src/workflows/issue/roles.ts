import type { Roles, Unit } from '../common/unit';

export const ISSUE_ROLES = {
  report: { docTypes: ['issue-report'] },
  analysis: { docTypes: ['issue-analysis'] },
  'fix-note': { aliases: ['fix_note', 'fixnote'], docTypes: ['issue-fix', 'issue-fix-note', 'fix-note'] },
  review: { aliases: ['code-review'] },
  'approval-report': {},
} as const satisfies Roles<string>;

export type IssueUnit = Unit<keyof typeof ISSUE_ROLES>;
export const ISSUE_FOLDERS = ['issues'];
