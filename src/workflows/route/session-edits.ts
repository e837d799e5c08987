import { t } from '@vscode/l10n';
import { sha256 } from '../../text/digest';
import { oneLine } from '../../text/display';
import type { TextEdit } from '../../text/edits';
import { elementsOf, memberOf, readJson, spanOf, stringAt } from '../../text/json/read';
import { Append, copyOf, setMembers, Verbatim, type JsonRecord, type JsonValue } from '../../text/json/write';
import { linesOf } from '../../text/lines';
import { editFile, planOf, refuse, type Action, type FileChange, type Refusal } from '../../workspace/plan';
import type { Problem } from '../../workspace/problem';
import { gateOn } from '../common/approval';
import { editJson, flawOf, placeIn } from './json-file';
import { readSession, type Session } from './session';

export function historyEvent(timestamp: string | null, type: string, details: JsonValue): JsonRecord {
  return { timestamp, event_type: type, details };
}

/** Ends the active work without finishing it. Its spec group stays as it is. */
export function abandonWork(reason = '', now = new Date()): Action {
  return (snapshot) => {
    const session = readSession(snapshot);
    if (!session?.root || !session.work) {
      const flaw = session && !session.fault?.trailing ? flawOf(session) : undefined;
      return refuse(flaw?.message ?? t('There is no active work.'), flaw);
    }
    const { source, root, work } = session;
    const { text } = source;
    const timestamp = now.toISOString();
    const details = copyOf(text, work.node, oneLine(reason) === '' ? {} : { reason: oneLine(reason) });
    const tasks = memberOf(root, 'subagent_tasks');
    const cancelled = elementsOf(memberOf(tasks, 'in_flight')).map((task) =>
      copyOf(text, task, { status: 'cancelled' }),
    );
    const cancelling = tasks && cancelled.length > 0;
    const obstacle = cancelling && refuseNonList(session, 'completed_this_session', tasks);
    if (obstacle) return obstacle;

    const edits = [
      ...setMembers(text, root, {
        active_work: null,
        ...(memberOf(root, 'phase_checkpoint') && { phase_checkpoint: null }),
        ...(memberOf(root, 'updated_at') && { updated_at: timestamp }),
        history: new Append([historyEvent(timestamp, 'work_abandoned', details)]),
      }),
      ...(cancelling
        ? setMembers(text, tasks, { in_flight: [], completed_this_session: new Append(cancelled) })
        : []),
    ];
    const advice = [
      ...(cancelling ? [t('Tasks in flight, which are marked as cancelled: {0}.', cancelled.length)] : []),
      t('Its spec group and its code stay as they are.'),
    ];
    // An agent may add to the history meanwhile; only the work itself is decided on.
    const { start, end } = spanOf(work.node);
    const gate = { verb: t('Abandon'), advice, subject: sha256(text.slice(start, end)) };
    return planOf({ title: t('Abandon "{0}"', work.objective ?? work.group ?? ''), gate }, [
      editSession(session, edits, t('clear the active work, and record that in the history')),
    ]);
  };
}

export function editSession(
  session: Session,
  edits: readonly TextEdit[],
  description: string,
): FileChange | Refusal | undefined {
  const flaw = sessionFlaw(session);
  if (flaw) return refuse(t('{0} cannot be changed. {1}', 'session.json', flaw.message), flaw);
  return refuseNonList(session, 'history') ?? editJson(session, edits, description);
}

/** What is wrong with the file, with the remedy where there is one. */
export function sessionFlaw(session: Session): Problem | undefined {
  const flaw = flawOf(session);
  if (!flaw || !editsForAppended(session)) return flaw;
  return { ...flaw, message: t('{0} "stablehand route repair" moves it into the history.', flaw.message) };
}

/** Adding to it would replace what it holds. */
function refuseNonList(session: Session, key: string, object = session.root): Refusal | undefined {
  const type = memberOf(object, key)?.type ?? 'null';
  return type === 'array' || type === 'null'
    ? undefined
    : refuse(t('"{0}" is not a list, so nothing can be added to it.', key), placeIn(session, object, key));
}

/** Route's own instructions append routing decisions as lines. These edits make them history events. */
export function editsForAppended(session: Session): TextEdit[] | undefined {
  const { source, root, fault } = session;
  if (!root || !fault?.trailing || source.obstacle || refuseNonList(session, 'history')) return undefined;
  const { text } = source;
  const { end } = spanOf(root);
  const lines = [...linesOf(text, end)].filter((line) => line.text.trim() !== '');
  const events = lines.flatMap((line) => {
    const record = readJson(line.text);
    if (record.fault || record.root?.type !== 'object') return [];
    const timestamp = stringAt(record.root, 'timestamp') ?? null;
    return [historyEvent(timestamp, 'routing_decision', new Verbatim(line.text.trim()))];
  });
  if (events.length < lines.length) return undefined;
  const removal = { start: end, end: lines.at(-1)?.end ?? end, text: '' };
  return [...setMembers(text, root, { history: new Append(events) }), removal];
}

export function repairSession(): Action {
  return (snapshot) => {
    const session = readSession(snapshot);
    const flaw = session && flawOf(session);
    if (!session || !flaw) return refuse(t('There is nothing to repair in the session file.'));
    const edits = editsForAppended(session);
    if (!edits) return refuse(t('{0} Repair it by hand.', flaw.message), flaw);
    return planOf({ title: t('Repair session.json'), gate: gateOn([session.source], t('Repair')) }, [
      editFile(session.source, edits, t('move the appended lines into its history')),
    ]);
  };
}
