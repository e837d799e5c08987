import { t } from '@vscode/l10n';
import { documentPath } from '../../workspace/item';
import { dropOnMainDocument } from '../common/change-document';
import { continueBrief } from '../common/freeform';
import type { Workflow } from '../workflow';
import { workPathOf } from './files';
import { acceptEpic, approveEpic } from './gates';
import { readWorkNote } from './notes';
import { readEpic } from './read';

export const epic: Workflow = {
  kinds: ['epic'],
  label: () => t('Epics'),
  folders: ['epics'],
  read: readEpic,
  gates: { approve: approveEpic, reapprove: approveEpic, complete: acceptEpic },
  briefs: {
    plan: ({ item }) => ({
      task: t(
        'Draft the epic: its goal, scope, non-goals, acceptance criteria, and one ITEM-n for each part, with its dependencies. Leave "status: proposed", and write no code yet.',
      ),
      write: [item.at.file],
    }),
    continue: ({ snapshot, item }) => ({
      task: t(
        'Continue this epic from where its work file says it stands, and record progress there. Leave the epic itself and approved_revision as they are: any change to the epic needs my approval again.',
      ),
      write: [documentPath(item, 'work') ?? workPathOf(snapshot, item.root, item.name, undefined)],
    }),
  },
  drops: { epic: (request, reason) => dropOnMainDocument(request, reason, 'cancelled') },
};

export const work: Workflow = {
  kinds: ['work'],
  label: () => t('Work notes'),
  folders: ['work'],
  read: readWorkNote,
  briefs: { continue: continueBrief },
  drops: { work: dropOnMainDocument },
};
