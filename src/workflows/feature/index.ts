import { t } from '@vscode/l10n';
import { reapprove } from '../common/approval';
import { missingChecklist, pathFor } from '../common/briefs';
import { dropOnMainDocument } from '../common/change-document';
import { addressReviewBrief } from '../common/reviews';
import type { Workflow } from '../workflow';
import { acceptFeature, unpassedCheck } from './accept';
import { approveDesign } from './approve';
import { draftDesign } from './create';
import { readFeature } from './read';
import { FEATURE_FOLDERS, FEATURE_ROLES } from './roles';

export const feature: Workflow = {
  kinds: ['feature'],
  label: () => t('Features'),
  essential: true,
  folders: FEATURE_FOLDERS,
  read: readFeature,
  gates: { approve: approveDesign, reapprove, accept: acceptFeature },
  drafts: { design: { role: 'design', start: draftDesign } },
  drops: { feature: dropOnMainDocument },
  briefs: {
    design: (request) => ({ write: [pathFor(request, FEATURE_ROLES, 'design')] }),
    implement: (request) => ({
      task: missingChecklist(request),
      write: [pathFor(request, FEATURE_ROLES, 'checklist')],
    }),
    verify: (request) => ({
      write: [pathFor(request, FEATURE_ROLES, 'checklist'), pathFor(request, FEATURE_ROLES, 'acceptance')],
      unmet: unpassedCheck(request),
    }),
    'address-review': addressReviewBrief,
  },
};
