import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { joinPath } from '../../workspace/files';
import { refuse, type Refusal } from '../../workspace/plan';
import type { Snapshot } from '../../workspace/snapshot';
import type { Brief, Request, Workflow } from '../workflow';
import { GROUP_ID, GROUPS_FOLDER, JOURNAL_FOLDER, SESSION_FILE } from './layout';
import { groupOf } from './read-active';
import { handoffsOf } from './read-records';
import { readSession, type ActiveWork } from './session';
import { STEP_NAMES, stepCalled, type StepName } from './steps';

const LISTED_HANDOFFS = 3;

interface Errand {
  readonly read: readonly string[];
  readonly write: readonly string[];
  readonly remarks?: readonly string[];
  readonly unmet?: Refusal;
}

export const GROUP_BRIEFS = briefsBy((name, { item }) => ({
  read: item.documents.filter(({ role }) => role !== undefined).map(({ path }) => path),
  write: writtenBy(name, item.path),
  unmet:
    name === 'spec'
      ? refuse(t('The spec is a draft, and is not ready for approval.'), item.next?.at)
      : undefined,
}));

export const RESUME_BRIEFS = briefsBy((name, { snapshot }) => {
  const work = readSession(snapshot)?.work;
  if (!work) return { read: [SESSION_FILE], write: [SESSION_FILE] };
  const { group = '', nextActions } = work;
  const existing = groupOf(snapshot, work)?.path;
  const folder = existing ?? (GROUP_ID.test(group) ? joinPath(GROUPS_FOLDER, group) : undefined);
  return {
    read: [SESSION_FILE, ...(existing ? [`${existing}/`] : []), ...handoffsFor(snapshot, group)],
    write: [...(folder ? writtenBy(name, folder) : []), SESSION_FILE],
    remarks: [
      ...remarksOn(name, work),
      ...nextActions.map((action) => t('The last checkpoint noted: {0}', action)),
      t(
        'Record the phase that you reach in session.json. Keep it one JSON object: never append lines to it.',
      ),
    ],
  };
});

function briefsBy(errandOf: (name: StepName, request: Request) => Errand): Workflow['briefs'] {
  return Object.fromEntries(
    STEP_NAMES.map((name) => [name, (request: Request) => briefOf(name, request, errandOf(name, request))]),
  );
}

/** The whole prompt, since CodeStable's conventions do not apply to it. */
function briefOf(name: StepName, { item }: Request, { read, write, remarks = [], unmet }: Errand): Brief {
  const { task, skills } = stepCalled(name);
  const list = (heading: string, paths: readonly string[]): string[] => [
    heading,
    ...paths.map((path) => `- ${oneLine(path)}`),
  ];
  const paragraphs = [
    [t('Work on {0}: {1}', oneLine(item.id), item.title)],
    [t('Stage: {0} ({1})', name, oneLine(item.next?.reason ?? ''))],
    list(t('Read first:'), read),
    [task, ...(skills === '' ? [] : [t('If you have the route skills, use {0}.', skills)]), ...remarks],
    list(t('Write to:'), write),
    [t('Follow the language of the other documents. Stop when this stage is done: I approve specs myself.')],
  ];
  return {
    task: `${paragraphs.map((lines) => lines.join('\n')).join('\n\n')}\n`,
    write,
    unmet,
    standalone: true,
  };
}

function remarksOn(name: StepName, { workflow }: ActiveWork): string[] {
  if (workflow === 'refactor')
    return [
      t(
        'This is a refactor (/refactor): behaviour must not change, and the tests must pass before and after.',
      ),
    ];
  if (name === 'investigate')
    return [t('Investigate in the mode "{0}".', workflow === 'orchestrator' ? 'standard' : 'single-spec')];
  return workflow === 'orchestrator' && (name === 'prd' || name === 'spec')
    ? [t('This is orchestrated work: divide it into workstreams, each with a spec group of its own.')]
    : [];
}

function writtenBy(name: StepName, folder: string): string[] {
  if (name === 'journal') return [`${JOURNAL_FOLDER}/`];
  const own: Partial<Record<StepName, string[]>> = {
    prd: ['requirements.md'],
    spec: ['requirements.md', 'spec.md'],
    atomize: ['atomic/'],
    enforce: ['atomic/'],
  };
  return [...(own[name] ?? []), 'manifest.json'].map((file) => joinPath(folder, file));
}

/** Those of this group, and those that name none. */
function handoffsFor(snapshot: Snapshot, group: string): string[] {
  return handoffsOf(snapshot)
    .filter(({ links }) => links?.includes(`spec-group/${group}`) ?? true)
    .slice(0, LISTED_HANDOFFS)
    .map(({ path }) => path);
}
