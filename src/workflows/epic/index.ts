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
    plan: ({ item }) => ({ write: [item.at.file] }),
    continue: ({ snapshot, item }) => ({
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
