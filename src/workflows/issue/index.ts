import { t } from '@vscode/l10n';
import { isMarkdown } from '../../workspace/files';
import { reapprove } from '../common/approval';
import { pathFor } from '../common/briefs';
import { dropOnMainDocument } from '../common/change-document';
import { addressReviewBrief } from '../common/reviews';
import type { Brief, Request, Workflow } from '../workflow';
import { draftAnalysis, draftFixNote } from './create';
import { choosePlan, confirmReport, verifyFix } from './gates';
import { readIssue } from './read';
import { ISSUE_FOLDERS, ISSUE_ROLES } from './roles';

function writing(role: keyof typeof ISSUE_ROLES): (request: Request) => Brief {
  return (request) => {
    const { path } = request.item;
    return { write: [isMarkdown(path) ? path : pathFor(request, ISSUE_ROLES, role)] };
  };
}

export const issue: Workflow = {
  kinds: ['issue'],
  label: () => t('Issues'),
  essential: true,
  folders: ISSUE_FOLDERS,
  read: readIssue,
  gates: { confirm: confirmReport, 'choose-plan': choosePlan, 'verify-fix': verifyFix, reapprove },
  drafts: {
    analyze: { role: 'analysis', start: draftAnalysis },
    fix: { role: 'fix-note', start: draftFixNote },
  },
  drops: { issue: dropOnMainDocument },
  briefs: {
    report: writing('report'),
    analyze: writing('analysis'),
    fix: writing('fix-note'),
    'address-review': addressReviewBrief,
  },
};
