import { t } from '@vscode/l10n';
import { reapprove } from '../common/approval';
import { missingChecklist, pathFor } from '../common/briefs';
import { dropOnMainDocument } from '../common/change-document';
import { addressReviewBrief } from '../common/reviews';
import type { Workflow } from '../workflow';
import { draftDesign } from './create';
import { approveDesign, confirmSelection } from './gates';
import { readRefactor, REFACTOR_FOLDERS, REFACTOR_ROLES } from './read';

export const refactor: Workflow = {
  kinds: ['refactor'],
  label: () => t('Refactors'),
  folders: REFACTOR_FOLDERS,
  read: readRefactor,
  gates: { select: confirmSelection, approve: approveDesign, reapprove },
  drafts: { design: { role: 'refactor-design', start: draftDesign } },
  drops: { refactor: dropOnMainDocument },
  briefs: {
    scan: (request) => ({ write: [pathFor(request, REFACTOR_ROLES, 'scan')] }),
    design: (request) => ({ write: [pathFor(request, REFACTOR_ROLES, 'refactor-design')] }),
    apply: (request) => ({
      task: missingChecklist(request),
      write: [pathFor(request, REFACTOR_ROLES, 'checklist'), pathFor(request, REFACTOR_ROLES, 'apply-notes')],
    }),
    'address-review': addressReviewBrief,
  },
};
