import { t } from '@vscode/l10n';
import { dropOnMainDocument } from '../common/change-document';
import { continueBrief } from '../common/freeform';
import type { Workflow } from '../workflow';
import { developBrainstorm } from './develop';
import { readBrainstorm } from './read';

export const brainstorm: Workflow = {
  kinds: ['brainstorm'],
  label: () => t('Brainstorms'),
  folders: ['brainstorms'],
  read: readBrainstorm,
  gates: { develop: developBrainstorm },
  briefs: { continue: continueBrief },
  drops: { brainstorm: dropOnMainDocument },
};
