import { t } from '@vscode/l10n';
import { refuse } from '../../workspace/plan';
import { dropOnMainDocument } from '../common/change-document';
import type { Workflow } from '../workflow';
import { readAudit } from './read';

export const audit: Workflow = {
  kinds: ['audit', 'finding'],
  label: () => t('Audits'),
  essential: true,
  folders: ['audits'],
  read: readAudit,
  briefs: {
    scan: ({ item }) => ({
      task: t(
        'Audit the scope that the index names, changing no code. Write each finding as finding-NN.md with evidence as file:line, at most five of a nature, and list them in the index.',
      ),
      write: [item.at.file],
    }),
  },
  drops: {
    finding: (request, reason) =>
      request.item.documents.length > 0
        ? dropOnMainDocument(request, reason)
        : refuse(
            t('This finding is written in the index. Add a line "Status: dropped" and the reason there.'),
            request.item.at,
          ),
  },
};
