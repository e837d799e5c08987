import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { Append, copyOf, renderJson, setMembers, type JsonRecord } from '../../text/json/write';
import { escapeMarkdown } from '../../text/markdown/inline';
import { createFile, planOf, refuse, type Action, type FileChange, type Refusal } from '../../workspace/plan';
import { topOf } from '../../workspace/problem';
import type { Snapshot } from '../../workspace/snapshot';
import { renderDocument } from '../common/template';
import type { Settings } from '../workflow';
import { REQUIRED_FLAGS } from './flags';
import { placeIn } from './json-file';
import { GROUPS_FOLDER, SESSION_FILE, type JournalType, type Size } from './layout';
import { freeStem, languageIn, slugFor } from './new-document';
import { newJournalEntry } from './new-record';
import { MASTER_SPEC, REFACTOR_SPEC, REQUIREMENTS, SPEC } from './outlines';
import { readSession } from './session';
import { editSession, historyEvent } from './session-edits';

export interface NewWork {
  readonly size: Size;
  readonly objective: string;
  readonly settings: Settings;
  /** Made from the objective unless given. */
  readonly slug?: string;
  /** For `journal-only`; an investigation unless given. */
  readonly journalType?: JournalType;
  readonly now?: Date;
}

interface TrackedWork {
  readonly id: string;
  readonly size: keyof typeof SPEC_OUTLINES;
  readonly title: string;
  readonly settings: Settings;
  readonly timestamp: string;
}

const SPEC_OUTLINES = { 'oneoff-spec': SPEC, orchestrator: MASTER_SPEC, refactor: REFACTOR_SPEC };

/**
 * The three sizes with a spec get a spec group and become the active work. `journal-only` gets its entry.
 * `oneoff-vibe` leaves no record: its plan changes nothing, and `vibePrompt` is all there is to it.
 */
export function startWork({
  size,
  objective,
  settings,
  slug,
  journalType,
  now = new Date(),
}: NewWork): Action {
  return (snapshot) => {
    const title = oneLine(objective);
    if (title === '') return refuse(t('The objective is empty.'));
    if (size === 'oneoff-vibe') return planOf({ title: t('Make the change without a spec') }, []);
    if (size === 'journal-only')
      return newJournalEntry({ title, slug, settings, type: journalType ?? 'investigation' })(snapshot);

    const stem = slugFor({ title, slug, settings }, 'work');
    if (typeof stem !== 'string') return stem;
    const dated = slug === undefined ? `${stem}-${settings.today.replaceAll('-', '')}` : stem;
    const id = freeStem(snapshot, GROUPS_FOLDER, `sg-${dated.replace(/^sg-/, '')}`);
    const work = { id, size, title, settings, timestamp: now.toISOString() };
    const reveal = topOf(`${GROUPS_FOLDER}/${id}/${size === 'refactor' ? 'spec' : 'requirements'}.md`);
    return planOf({ title: t('Start {0} as {1}', id, size), creates: `spec-group/${id}`, reveal }, [
      ...createGroup(snapshot, work),
      track(snapshot, work),
    ]);
  };
}

export function vibePrompt(objective: string): string {
  const task = t(
    'Make this change directly, without a spec. If it turns out to need a decision or to change more than was asked, stop and tell me.',
  );
  return `${objective.trim()}\n\n${task}\n`;
}

function createGroup(snapshot: Snapshot, work: TrackedWork): (FileChange | Refusal)[] {
  const { id, size, title, settings, timestamp } = work;
  const language = languageIn(snapshot, GROUPS_FOLDER, work);
  const skip = size === 'refactor' ? { e2e_skip: true, e2e_skip_rationale: 'pure-refactor' } : {};
  const fields = { id, title, date: settings.today, status: 'draft' };
  const document = { language, title, content: { goal: escapeMarkdown(title) } };
  const files = {
    'manifest.json': renderJson({
      id,
      title,
      prd: null,
      review_state: 'DRAFT',
      work_state: 'PLAN_READY',
      created_at: timestamp,
      updated_at: timestamp,
      updated_by: 'user',
      convergence: Object.fromEntries(REQUIRED_FLAGS.map((flag) => [flag, false])),
      decision_log: [
        { timestamp, actor: 'user', action: 'spec_group_created', details: `Routed as ${size}` },
      ],
    }),
    'requirements.md': renderDocument(REQUIREMENTS, { ...document, fields: { spec_group: id } }),
    'spec.md': renderDocument<string>(SPEC_OUTLINES[size], { ...document, fields: { ...fields, ...skip } }),
  };
  return Object.entries(files).map(([name, text]) =>
    createFile(snapshot, `${GROUPS_FOLDER}/${id}/${name}`, text, t('create from the template')),
  );
}

function track(snapshot: Snapshot, work: TrackedWork): FileChange | Refusal | undefined {
  const { id, size, title, timestamp } = work;
  const phase = size === 'refactor' ? 'spec_authoring' : 'prd_gathering';
  const details = { spec_group_id: id, workflow: size };
  const event = historyEvent(timestamp, 'work_started', { ...details, objective: title });
  const members: JsonRecord = {
    updated_at: timestamp,
    active_work: { ...details, current_phase: phase, objective: title },
    phase_checkpoint: { phase, atomic_specs_completed: [], atomic_specs_pending: [], next_actions: [] },
  };
  const description = t('record the active work');
  if (!snapshot.entry(SESSION_FILE)) {
    const tasks = { in_flight: [], completed_this_session: [] };
    const text = renderJson({ version: '1.0.0', ...members, subagent_tasks: tasks, history: [event] });
    return createFile(snapshot, SESSION_FILE, text, description);
  }

  const session = readSession(snapshot);
  if (!session?.root) {
    const message = t(
      "{0} is not route's session file, so it is left alone. Move it away to track work here.",
      SESSION_FILE,
    );
    return refuse(message, topOf(SESSION_FILE));
  }
  if (session.work && session.work.phase !== 'complete') {
    const { objective, group } = session.work;
    const message = t('"{0}" is still active. Finish or abandon it first.', objective ?? group ?? '');
    return refuse(message, placeIn(session, session.root, 'active_work'));
  }
  const finished = session.work
    ? [historyEvent(timestamp, 'work_completed', copyOf(session.source.text, session.work.node))]
    : [];
  const history = new Append([...finished, event]);
  return editSession(
    session,
    setMembers(session.source.text, session.root, { ...members, history }),
    description,
  );
}
