import { t } from '@vscode/l10n';
import { joinPath } from '../../workspace/files';
import type { Item } from '../../workspace/item';
import type { UnitLocation } from '../../workspace/item-index';
import { warningAt, type Problem } from '../../workspace/problem';
import type { Snapshot } from '../../workspace/snapshot';
import { agentStep, baseItem, closed, personStep, unknown, type State } from '../common/state';
import { dateOf } from '../common/unit';
import { readGroup, type Group } from './group';
import { placeIn } from './json-file';
import { GROUPS_FOLDER, SESSION_FILE } from './layout';
import { readSession, type ActiveWork, type Session } from './session';
import { editsForAppended, sessionFlaw } from './session-edits';
import { STEP_OF_PHASE, stepCalled } from './steps';

export const ACTIVE_WORK_ID = 'active-work/session';

/** One item while there is active work, or while the session file is broken. */
export function readActiveWork(snapshot: Snapshot, location: UnitLocation): Item[] {
  const session = location.path === SESSION_FILE ? readSession(snapshot) : undefined;
  const state = session && stateOf(snapshot, session);
  if (!session || !state) return [];
  const { work, source } = session;
  const documents = [{ path: SESSION_FILE, role: 'session', isFolder: false }];
  const [done, pending] = [work?.completedSpecs.length ?? 0, work?.pendingSpecs.length ?? 0];
  const own = {
    id: ACTIVE_WORK_ID,
    name: 'session',
    title: work?.objective ?? work?.group ?? 'session.json',
    at: placeIn(session, session.root, 'active_work'),
    status: work?.phase,
    date: dateOf(work?.updatedAt ?? ''),
    steps: done + pending > 0 ? { done, total: done + pending } : undefined,
    problems: [...(state.problems ?? []), ...(source.damage ? [source.damage] : [])],
    links: work?.group === undefined ? undefined : [`spec-group/${work.group}`],
  };
  return [baseItem({ kind: 'active-work', location, main: undefined, state, documents }, own)];
}

/** Looked up in the listing, so that an id cannot lead out of the folder. */
export function groupOf(snapshot: Snapshot, { group }: ActiveWork): Group | undefined {
  const entry = snapshot.list(GROUPS_FOLDER).find(({ name, isFolder }) => isFolder && name === group);
  return entry && readGroup(snapshot, joinPath(GROUPS_FOLDER, entry.name));
}

function stateOf(snapshot: Snapshot, session: Session): State | undefined {
  const { work, source, fault } = session;
  const flaw = sessionFlaw(session);
  if (!flaw) return work && resumption(snapshot, session, work);

  const at = { file: flaw.file, line: flaw.line };
  const edits = editsForAppended(session);
  // What stands before appended text is whole, and can still be resumed.
  if (!work || !fault?.trailing || source.obstacle) {
    const next = personStep(edits ? 'repair-session' : 'repair', t('Repair'), flaw.message, at);
    return { phase: 'unknown', next, problems: [flaw] };
  }
  const title = t('Move the appended lines into the history');
  const fix = edits && ({ title, kind: 'mechanical', file: source.path, basis: source.text, edits } as const);
  const state = resumption(snapshot, session, work);
  return { ...state, problems: [{ ...flaw, fix }, ...(state.problems ?? [])] };
}

function resumption(snapshot: Snapshot, session: Session, work: ActiveWork): State {
  if (work.phase === 'complete') return closed('done');
  const at = placeIn(session, work.node, 'current_phase');
  const name = STEP_OF_PHASE.get(work.phase ?? '');
  if (!name) return unknown(t('"{0}" is no phase of route.', work.phase ?? ''), at);

  const group = groupOf(snapshot, work);
  const { label, skills } = stepCalled(name);
  const first = work.pendingSpecs[0] ?? group?.atomicSpecs.find(({ isClosed }) => !isClosed)?.id;
  const reason =
    name === 'implement' && first !== undefined
      ? t('Resume with {0}, starting at {1}', skills, first)
      : t('Resume with {0}', skills || label);
  // The group is made while the spec is written, and a refactor needs none.
  const needsGroup = name !== 'prd' && name !== 'spec' && work.workflow !== 'refactor';
  const problems = needsGroup && !group ? missingGroup(session, work) : [];
  return { phase: 'active', next: agentStep(name, label, reason, at), problems };
}

function missingGroup(session: Session, { group, node }: ActiveWork): Problem[] {
  if (group === undefined) return [];
  const message = t('There is no spec group "{0}". Correct the id, or abandon this work.', group);
  return [warningAt(placeIn(session, node, 'spec_group_id'), 'missing-spec-group', message)];
}
