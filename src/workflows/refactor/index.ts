import { t } from '@vscode/l10n';
import { planOf, type Plan, type Refusal } from '../../workspace/plan';
import { gateOn, reapprove } from '../common/approval';
import { pathFor } from '../common/briefs';
import { changeDocument, dropOnMainDocument, setsStatus } from '../common/change-document';
import { addressReviewBrief } from '../common/reviews';
import type { Request, Workflow } from '../workflow';
import { readRefactor, REFACTOR_ROLES } from './read';

function approveDesign({ snapshot, item }: Request): Plan | Refusal {
  const design = snapshot.source(item.at.file);
  const change = changeDocument(design, {
    fields: { status: 'approved' },
    binding: true,
    description: setsStatus('approved'),
  });
  return planOf({ title: t('Approve the design of {0}', item.name), gate: gateOn([design], t('Approve')) }, [
    change,
  ]);
}

export const refactor: Workflow = {
  kinds: ['refactor'],
  label: () => t('Refactors'),
  folders: ['refactors'],
  read: readRefactor,
  gates: { approve: approveDesign, reapprove },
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
