import { t } from '@vscode/l10n';
import { withRevising } from '../review/revising';
import { markReviewed } from '../review/standing';
import type { Workflow } from '../workflow';
import { readStanding } from './read';
import { STANDING_KINDS } from './types';

/** One reader for all three kinds, since a folder may mix them: ADRs stand among the requirements. */
export const standing: Workflow = withRevising({
  kinds: STANDING_KINDS,
  label: () => t('Knowledge'),
  folders: ['requirements', 'architecture', 'compound', 'lessons', 'adr'],
  read: readStanding,
  gates: {
    'mark-reviewed': ({ snapshot, item, settings }) => markReviewed(item.path, settings.today)(snapshot),
  },
});
