import { basename } from 'node:path';
import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { discardPipeline } from '../../guidance/workbench/progress';
import { noPipelineMessage } from '../../guidance/workbench/step-labels';
import { createDocuments } from '../../workflows/codesop/templates';
import { chooseProjectFolder } from '../commands/destination';
import { settle } from '../commands/results';
import { undoOffer } from '../commands/undo';
import { notify } from '../messages';
import type { OpenProject } from '../projects/open-project';
import type { Projects } from '../projects/projects';
import { passGate } from './gate';
import { cleanUpBranches, fetchRemote } from './git';
import { keep, planPipeline } from './plan';
import type { PipelineSubject } from './rows';
import { mark, offerNextStep, takeNextStep } from './steps';
import { WorkbenchView } from './view';

type Command = (subject?: PipelineSubject) => Promise<void>;

export function registerWorkbench(projects: Projects): vscode.Disposable {
  const view = new WorkbenchView(projects);
  const inProject =
    (run: (project: OpenProject) => Promise<void>): Command =>
    async (subject) => {
      const project = await chooseProjectFolder(projects, subject);
      if (project) await run(project);
    };
  const commands: Readonly<Record<string, Command>> = {
    fetch: inProject(fetchRemote),
    cleanUp: inProject(async (project) => {
      if (await cleanUpBranches(project)) await offerNextStep(projects, project);
    }),
    createDocuments: inProject((project) => create(projects, project)),
    documentsGate: inProject((project) => passGate(projects, project)),
    planPipeline: inProject((project) => planPipeline(projects, project)),
    confirmPipeline: async ({ project, progress } = {}) =>
      project && progress && keep(projects, project, progress),
    nextPipelineStep: inProject(takeNextStep),
    completePipelineStep: (subject = {}) => mark(projects, subject, 'done'),
    skipPipelineStep: (subject = {}) => mark(projects, subject, 'skipped'),
    reopenPipelineStep: (subject = {}) => mark(projects, subject, 'pending'),
    discardPipeline: inProject((project) => discard(projects, project)),
  };
  return vscode.Disposable.from(
    view,
    ...Object.entries(commands).map(([name, run]) =>
      vscode.commands.registerCommand(`stablehand.${name}`, async (subject?: PipelineSubject) => {
        await run(subject);
        view.reread();
      }),
    ),
  );
}

async function create(projects: Projects, project: OpenProject): Promise<void> {
  const action = createDocuments(basename(project.folder), project.settings);
  const paths = (await settle(projects, project, await project.perform(action)))?.changes.map(
    ({ path }) => path,
  );
  if (paths?.length === 0) notify('info', t('No document is missing.'));
  else if (paths) notify('info', t('Created {0}.', paths.join(', ')), undoOffer(projects, project));
}

async function discard(projects: Projects, project: OpenProject): Promise<void> {
  const plan = await settle(projects, project, await project.perform(discardPipeline()));
  if (plan?.changes.length === 0) notify('info', noPipelineMessage());
  else if (plan) notify('info', t('The pipeline is discarded.'), undoOffer(projects, project));
}
