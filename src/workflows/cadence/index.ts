import { t } from '@vscode/l10n';
import type { Request, Workflow } from '../workflow';
import { briefAt } from './brief';
import { confirmType } from './confirm';
import { readTask } from './read';
import { CADENCE_HOME, SESSIONS_FOLDER, STAGES } from './stages';
import { actionAt, CONFIRM_TYPE } from './state';

export { collisionOf, newTask, type NewTask } from './create';
export { suggestType } from './suggest';

export const cadence: Workflow = {
  kinds: ['task'],
  label: () => t('Cadence tasks'),
  home: CADENCE_HOME,
  folders: [SESSIONS_FOLDER],
  read: readTask,
  gates: { [CONFIRM_TYPE]: confirmType },
  briefs: Object.fromEntries(
    STAGES.map((stage) => [actionAt(stage), (request: Request) => briefAt(stage, request)]),
  ),
  board: {
    label: () => t('Task'),
    icon: 'tasklist',
    phases: {
      start: ['clarification'],
      plan: ['analysis', 'plan'],
      build: ['implementation', 'answer'],
      accept: ['review', 'delivery'],
    },
  },
};
