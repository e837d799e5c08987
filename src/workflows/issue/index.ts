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

function writing(role: keyof typeof ISSUE_ROLES, task: () => string): (request: Request) => Brief {
  return (request) => {
    const { path } = request.item;
    return { task: task(), write: [isMarkdown(path) ? path : pathFor(request, ISSUE_ROLES, role)] };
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
    report: writing('report', () =>
      t(
        'Ask me for the symptom, the steps, what I expected, the environment and the severity, and write the report. State only what was seen. Leave "status: draft".',
      ),
    ),
    analyze: writing('analysis', () =>
      t(
        'Read the code and find the root cause, with evidence as file:line. Offer two or three plans, each under its own heading ("### Plan A: ..."), and recommend one. Leave "status: draft", and change no code yet.',
      ),
    ),
    fix: writing('fix-note', () =>
      t(
        'Fix this, following the analysis\'s chosen_plan if there is one, and change nothing else. Verify the fix, then write the fix note with the files changed and what you ran, as "status: draft".',
      ),
    ),
    'address-review': addressReviewBrief,
  },
};
