import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { insertAt } from '../../text/edits';
import { lineEndAt } from '../../text/lines';
import { joinPath } from '../../workspace/files';
import { createFile, editFile, planOf, refuse } from '../../workspace/plan';
import type { Action, FileChange, Refusal } from '../../workspace/plan';
import { topOf } from '../../workspace/problem';
import type { Snapshot } from '../../workspace/snapshot';
import { slugFault } from '../common/new-unit';
import type { Question, Settings } from '../workflow';
import { CADENCE_HOME, SESSION_FILE, SESSIONS_FOLDER, type TaskType } from './stages';
import { suggestType } from './suggest';
import { languageOfTask, renderSession } from './template';

export interface NewTask {
  readonly summary: string;
  readonly settings: Settings;
  /** Cadence dates a task by UTC, not by the local day. */
  readonly now: Date;
  /** By default these two follow from the summary. */
  readonly slug?: string;
  readonly type?: TaskType;
  /** If its folder is taken, add `-2`, `-3` and so on instead of refusing. */
  readonly fresh?: boolean;
}

const MAX_SLUG_LENGTH = 50;
const SESSIONS = joinPath(CADENCE_HOME, SESSIONS_FOLDER);
const IGNORE_FILE = joinPath(CADENCE_HOME, '.gitignore');
const IGNORED = /^\/?sessions(?:\/\*{0,2})?[ \t]*$/m;

/** Empty when the summary has no Latin letters or digits. */
export function taskSlug(summary: string): string {
  const plain = summary.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();
  return (plain.match(/[a-z\d]+/g) ?? []).join('-').slice(0, MAX_SLUG_LENGTH).replace(/-$/, '');
}

export function taskSlugFault(slug: string): string | undefined {
  return slug.length > MAX_SLUG_LENGTH
    ? t('A slug has at most {0} characters.', MAX_SLUG_LENGTH)
    : slugFault(slug);
}

function nameOf({ now, summary, slug = taskSlug(summary) || 'task' }: NewTask): string {
  return `${now.toISOString().slice(0, 10)}-${slug}`;
}

function freeName(snapshot: Snapshot, wanted: string): string {
  let name = wanted;
  for (let number = 2; snapshot.entry(joinPath(SESSIONS, name)); number++) name = `${wanted}-${number}`;
  return name;
}

/** What to ask if the task's folder is taken. One answer is `fresh`; the other is the id of the task there. */
export function collisionOf(snapshot: Snapshot, task: NewTask): Question | undefined {
  const name = nameOf(task);
  const free = freeName(snapshot, name);
  if (free === name) return undefined;
  const choices = [
    { value: `task/${name}`, label: t('Continue that task'), detail: name },
    { value: 'fresh', label: t('Start a fresh one'), detail: free },
  ];
  return { kind: 'question', key: 'collision', prompt: t('{0} already exists.', `task/${name}`), choices };
}

export function newTask(task: NewTask): Action {
  return (snapshot) => {
    const summary = oneLine(task.summary);
    const fault =
      summary === '' ? t('The summary is empty.') : task.slug !== undefined && taskSlugFault(task.slug);
    if (fault) return refuse(fault);
    const wanted = nameOf(task);
    const name = freeName(snapshot, wanted);
    if (name !== wanted && !task.fresh)
      return refuse(t('{0} already exists. Continue it, or start a fresh task.', `task/${wanted}`));

    const { type = suggestType(summary), settings } = task;
    const path = `${SESSIONS}/${name}/${SESSION_FILE}`;
    const text = renderSession(summary, { type, language: languageOfTask(settings, summary) });
    const creates = `task/${name}`;
    return planOf({ title: t('Create {0} ({1})', creates, type), creates, reveal: topOf(path) }, [
      createFile(snapshot, path, text, t('create from the template')),
      ignoreSessions(snapshot),
    ]);
  };
}

function ignoreSessions(snapshot: Snapshot): FileChange | Refusal | undefined {
  const description = t('keep tasks out of git');
  if (!snapshot.entry(IGNORE_FILE))
    return createFile(snapshot, IGNORE_FILE, `${SESSIONS_FOLDER}/\n`, description);
  const source = snapshot.source(IGNORE_FILE);
  const { text } = source;
  if (IGNORED.test(text)) return undefined;
  const lineEnd = lineEndAt(text);
  const line = `${/[^\r\n]$/.test(text) ? lineEnd : ''}${SESSIONS_FOLDER}/${lineEnd}`;
  return editFile(source, [insertAt(text.length, line)], description);
}
