import { t } from '@vscode/l10n';
import { dropOnMainDocument } from '../common/change-document';
import { continueBrief } from '../common/freeform';
import type { Workflow } from '../workflow';
import { readEpic, readWorkNote } from './read';

export const epic: Workflow = {
  kinds: ['epic'],
  label: () => t('Epics'),
  folders: ['epics'],
  read: readEpic,
  briefs: { continue: continueBrief },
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
