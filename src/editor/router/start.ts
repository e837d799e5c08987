// Starts what the router recommends, through the commands that every other surface uses.
import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { hasGate } from '../../guidance/actions';
import { promptForStage } from '../../guidance/playbooks';
import type { Advice } from '../../guidance/router';
import { scopeIn } from '../../guidance/router/scope';
import type { Start } from '../../guidance/router/start';
import { truncate } from '../../text/display';
import { vibePrompt } from '../../workflows/route/start';
import type { Item } from '../../workspace/item';
import { sendPrompt } from '../agent';
import { createAudit } from '../audit/audits';
import { createRefactor } from '../audit/refactors';
import { advanceItem } from '../commands/advance';
import { createFeature } from '../commands/create';
import type { Destination } from '../commands/destination';
import { askQuestion } from '../commands/gate';
import { reportIssue } from '../commands/issue';
import { pageFor, review } from '../commands/review';
import { notify } from '../messages';
import { setUpProject } from '../onboarding/set-up';
import { openPage } from '../pages/open-page';
import type { OpenProject } from '../projects/open-project';
import type { Projects } from '../projects/projects';
import { createRoadmap } from '../roadmap/commands';
import type { WorkView } from '../views/work-view';
import { writeOrUpdate } from './standing';

const SHOWN_NAME = 40;

export interface Asking {
  readonly projects: Projects;
  readonly work: WorkView;
  readonly project: OpenProject;
  readonly request: string;
}

export async function start(asking: Asking, advice: Advice, way: Start): Promise<void> {
  const { projects, project, request } = asking;
  const run = vscode.commands.executeCommand;
  switch (way.kind) {
    case 'set-up':
      await setUpProject(projects);
      if (advice.afterwards)
        notify('info', t('Once it is set up, go on with "{0}".', nameOf(request)), [
          t('Go On'),
          () => run('stablehand.ask', request),
        ]);
      return;
    case 'resume':
      return advice.related[0] ? resume(asking, advice.related[0]) : run('stablehand.work.focus');
    case 'task':
      return run('stablehand.newTask', { project }, request);
    case 'route': {
      const { size, journalType } = advice.sizing;
      return run('stablehand.startRouteWork', {
        project,
        size,
        journalType,
        objective: request || undefined,
      });
    }
    case 'direct':
      return sendPrompt({ folder: project.folder, name: nameOf(request), prompt: vibePrompt(request) });
    case 'stage': {
      const { folder, roots, settings } = project;
      const { stage } = way;
      const prompt = promptForStage({
        snapshot: project.snapshot(),
        root: roots[0],
        stage,
        request,
        settings,
      });
      return sendPrompt({ folder, name: nameOf(request) || stage, prompt });
    }
    case 'capture':
    case 'create': {
      const root = await chooseRoot(project);
      if (root === undefined) return;
      return way.kind === 'capture'
        ? openPage('capture', project, root, { title: request, type: way.type })
        : create(asking, { project, root }, way);
    }
  }
}

/** As a click in the Inbox would for a gate; any other step is taken. */
export function resume({ projects, project }: Asking, item: Item): Promise<void> {
  const isReviewed = (hasGate(item) || item.next?.action === 'triage') && pageFor(item) !== undefined;
  return (isReviewed ? review : advanceItem)(projects, { project, item });
}

function create(
  { projects, work, request }: Asking,
  destination: Destination,
  { what, path }: Start & { kind: 'create' },
): Promise<void> {
  switch (what) {
    case 'feature':
      return createFeature(projects, work, destination, request);
    case 'issue':
      return reportIssue(projects, destination, {
        title: request,
        ...(path === 'short' && { path: 'fast-track' }),
      });
    case 'refactor':
      return createRefactor(projects, destination, request);
    case 'roadmap':
      return createRoadmap(projects, destination, request);
    case 'audit':
      return createAudit(
        projects,
        destination,
        request ? { summary: request, scope: scopeIn(request) } : undefined,
      );
    case 'requirement':
    case 'architecture':
      return writeOrUpdate(projects, destination, what, request);
  }
}

async function chooseRoot({ roots, label }: OpenProject): Promise<string | undefined> {
  if (roots.length <= 1) return roots[0];
  const choices = roots.map((root) => ({ value: root, label: root }));
  return askQuestion({ kind: 'question', key: 'root', prompt: t('In which root?'), choices }, label);
}

function nameOf(request: string): string {
  return truncate(request, SHOWN_NAME);
}
