import { t } from '@vscode/l10n';
import type { Workflow } from '../workflow';
import { approveGroup } from './approve';
import { GROUP_BRIEFS, RESUME_BRIEFS } from './briefs';
import { ROUTE_HOME } from './layout';
import { routeParticulars } from './particulars';
import { readActiveWork } from './read-active';
import { readGroups } from './read-groups';
import { readHandoff, readJournalEntry } from './read-records';
import { abandonWork, repairSession } from './session-edits';

const activeWork: Workflow = {
  kinds: ['active-work'],
  label: () => t('Active work'),
  home: ROUTE_HOME,
  folders: ['context'],
  read: readActiveWork,
  particulars: routeParticulars,
  gates: { 'repair-session': ({ snapshot }) => repairSession()(snapshot) },
  briefs: RESUME_BRIEFS,
  drops: { 'active-work': ({ snapshot }, reason) => abandonWork(reason)(snapshot) },
};

const specGroups: Workflow = {
  kinds: ['spec-group'],
  label: () => t('Spec groups'),
  home: ROUTE_HOME,
  folders: ['specs/groups'],
  read: readGroups,
  particulars: routeParticulars,
  gates: { approve: ({ snapshot, item }) => approveGroup(item)(snapshot) },
  briefs: GROUP_BRIEFS,
  board: {
    label: () => t('Spec group'),
    icon: 'book',
    phases: { plan: ['draft', 'approve'], build: ['implement'], accept: ['verify', 'merge'] },
  },
};

const handoffs: Workflow = {
  kinds: ['handoff'],
  label: () => t('Handoffs'),
  home: ROUTE_HOME,
  folders: ['context/archive'],
  read: readHandoff,
};

const journal: Workflow = {
  kinds: ['journal'],
  label: () => t('Journal'),
  home: ROUTE_HOME,
  folders: ['journal/entries', 'journal/decisions'],
  read: readJournalEntry,
};

export const ROUTE_WORKFLOWS: readonly Workflow[] = [activeWork, specGroups, handoffs, journal];
