import { t } from '@vscode/l10n';
import { reapprove } from '../common/approval';
import { pathFor } from '../common/briefs';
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
    scan: (request) => ({
      task: t(
        'Scan the scope for refactorings that keep behaviour, each under a heading "### [n] title". Leave "status: pending-user-selection", and change no code.',
      ),
      write: [pathFor(request, REFACTOR_ROLES, 'scan')],
    }),
    design: (request) => ({
      task: t(
        'Design the entries of the scan that are marked ✓: their order, and how each is shown to keep behaviour. Leave "status: draft", and change no code yet.',
      ),
      write: [pathFor(request, REFACTOR_ROLES, 'refactor-design')],
    }),
    apply: (request) => ({
      task: t(
        'Apply the approved design one step at a time, writing the checklist first if there is none. After each step, verify that behaviour is the same, set it to "status: done" and record it in the apply notes.',
      ),
      write: [pathFor(request, REFACTOR_ROLES, 'checklist'), pathFor(request, REFACTOR_ROLES, 'apply-notes')],
    }),
    'address-review': addressReviewBrief,
  },
};
