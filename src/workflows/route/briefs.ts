import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { joinPath } from '../../workspace/files';
import { refuse } from '../../workspace/plan';
import type { Snapshot } from '../../workspace/snapshot';
import type { Brief, Request, Workflow } from '../workflow';
import { GROUP_ID, GROUPS_FOLDER, JOURNAL_FOLDER, SESSION_FILE } from './layout';
import { groupOf } from './read-active';
import { handoffsOf } from './read-records';
import { readSession, type ActiveWork } from './session';
import { STEP_NAMES, stepCalled, type StepName } from './steps';

const LISTED_HANDOFFS = 3;

export const GROUP_BRIEFS = briefsBy((name, { item }) => ({
  task: taskOf(name),
  write: writtenBy(name, item.path),
  unmet:
    name === 'spec'
      ? refuse(t('The spec is a draft, and is not ready for approval.'), item.next?.at)
      : undefined,
}));

export const RESUME_BRIEFS = briefsBy((name, { snapshot }) => {
  const work = readSession(snapshot)?.work;
  if (!work) return { task: taskOf(name), write: [SESSION_FILE] };
  const planned = GROUP_ID.test(work.group ?? '') ? joinPath(GROUPS_FOLDER, work.group ?? '') : undefined;
  const folder = groupOf(snapshot, work)?.path ?? planned;
  const reading = [
    ...(folder && snapshot.entry(folder) ? [`${folder}/`] : []),
    ...handoffsFor(snapshot, work),
  ];
  const lines = [
    taskOf(name),
    ...remarksOn(name, work),
    ...reading.map((path) => t('Read {0} before you go on.', oneLine(path))),
    ...work.nextActions.map((action) => t('The last checkpoint noted: {0}', action)),
    t('Keep session.json one valid JSON object: never append lines to it.'),
  ];
  return { task: lines.join('\n'), write: [...(folder ? writtenBy(name, folder) : []), SESSION_FILE] };
});

function briefsBy(brief: (name: StepName, request: Request) => Brief): Workflow['briefs'] {
  return Object.fromEntries(STEP_NAMES.map((name) => [name, (request: Request) => brief(name, request)]));
}

function taskOf(name: StepName): string {
  const { task, skills } = stepCalled(name);
  return skills === '' ? task : `${task}\n${t('If you have the route skills, use {0}.', skills)}`;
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

/** Those of this work, and those that name no spec group. */
function handoffsFor(snapshot: Snapshot, { group = '' }: ActiveWork): string[] {
  return handoffsOf(snapshot)
    .filter(({ links }) => links?.includes(`spec-group/${group}`) ?? true)
    .slice(0, LISTED_HANDOFFS)
    .map(({ path }) => path);
}
