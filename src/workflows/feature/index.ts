import { t } from '@vscode/l10n';
import { reapprove } from '../common/approval';
import { pathFor } from '../common/briefs';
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
    design: (request) => ({
      task: t(
        'Read the code that this touches, then draft the design: terms, decisions with your assumptions, non-goals, mount points, 4 to 8 numbered steps that each have an exit signal, and acceptance scenarios. Carry over roadmap and roadmap_item if the intent has them. Leave "status: draft", and write no code yet.',
      ),
      write: [pathFor(request, FEATURE_ROLES, 'design')],
    }),
    implement: (request) => ({
      task: request.item.checklist
        ? t(
            'Implement the open steps in order, within the approved design. Set a step to "status: done" once its exit signal holds. Leave the checks and the design as they are.',
          )
        : t(
            'Write the checklist from the approved design: "steps" (action, exit_signal, status) and "checks" (item, source, status), all pending. Then implement the steps in order, setting each to "status: done" once its exit signal holds.',
          ),
      write: [pathFor(request, FEATURE_ROLES, 'checklist')],
    }),
    verify: (request) => ({
      task: t(
        'Verify each check that is not passed against the code, mending what fails, and set it to "passed" or "failed". Record your evidence in the acceptance report, with "status: draft".',
      ),
      write: [pathFor(request, FEATURE_ROLES, 'checklist'), pathFor(request, FEATURE_ROLES, 'acceptance')],
      unmet: unpassedCheck(request),
    }),
    'address-review': addressReviewBrief,
  },
};
