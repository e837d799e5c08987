// "What do you want to do?": one sentence, one recommendation, one button.
import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { advise, type Advice } from '../../guidance/router';
import { WORKFLOW_NAMES, type WorkflowName } from '../../guidance/router/names';
import { describeSize, startOf } from '../../guidance/router/start';
import { describeWorkflow } from '../../guidance/router/wording';
import { oneLine, truncate } from '../../text/display';
import { chooseProjectFolder } from '../commands/destination';
import { inert, type Offer } from '../messages';
import type { Projects } from '../projects/projects';
import type { WorkView } from '../views/work-view';
import { resume, start, type Asking } from './start';

const SHOWN_TITLE = 60;

export async function ask(projects: Projects, work: WorkView, given?: string): Promise<void> {
  const project = await chooseProjectFolder(projects);
  if (!project) return;
  const request =
    given ??
    (await vscode.window.showInputBox({
      title: t('What do you want to do?'),
      placeHolder: t('Such as "add CSV export", "saving a draft crashes" or "what next?"'),
      prompt: t('One sentence, in English or Chinese'),
      ignoreFocusOut: true,
    }));
  if (request === undefined) return;
  await projects.updated();
  const asking = { projects, work, project, request: oneLine(request) };
  await present(asking, adviceFor(asking));
}

function adviceFor({ project, request }: Asking, chosen?: WorkflowName): Advice {
  return advise(
    request,
    { snapshot: project.snapshot(), roots: project.roots, items: project.items },
    chosen,
  );
}

async function present(asking: Asking, advice: Advice): Promise<void> {
  const { workflow, question, related, introduction, afterwards } = advice;
  const other = workflow === 'continue' ? undefined : related[0];
  const offers: Offer[] = question
    ? question.between.map((choice) => [describeWorkflow(choice).choice, () => begin(asking, choice)])
    : [[startOf(workflow, advice).label, () => start(asking, advice, startOf(workflow, advice))]];
  if (other) offers.push([t('Continue That Instead'), () => resume(asking, other)]);
  if (advice.method) offers.push([t('Choose Another…'), () => chooseAnother(asking, advice)]);

  const detail = [
    introduction,
    question && introduction ? undefined : advice.reason,
    afterwards && t('After that: {0}.', describeWorkflow(afterwards).label),
    workflow && !advice.isDirect ? describeSize(workflow, advice) : undefined,
    other && t('Related work is open: "{0}" ({1}).', truncate(oneLine(other.title), SHOWN_TITLE), other.id),
  ]
    .flatMap((part) => part?.split('\n\n').map(inert) ?? [])
    .join('\n\n');
  const heading = question
    ? question.text
    : t('Recommended: {0}', advice.isDirect ? t('A direct edit') : describeWorkflow(workflow).label);
  const labels = offers.map(([label]) => label);
  const chosen = await vscode.window.showInformationMessage(heading, { modal: true, detail }, ...labels);
  await offers.find(([label]) => label === chosen)?.[1]();
}

function begin(asking: Asking, workflow: WorkflowName): Promise<void> {
  const advice = adviceFor(asking, workflow);
  return start(asking, advice, startOf(workflow, advice));
}

async function chooseAnother(asking: Asking, advice: Advice): Promise<void> {
  const picks = WORKFLOW_NAMES.filter((name) => name !== advice.workflow).map((name) => {
    const { label, choice } = describeWorkflow(name);
    return { label, description: choice, run: () => begin(asking, name) };
  });
  const picked = await vscode.window.showQuickPick([...otherWay(asking, advice), ...picks], {
    title: inert(asking.request),
    placeHolder: t('Which workflow?'),
    matchOnDescription: true,
    ignoreFocusOut: true,
  });
  await picked?.run();
}

/** The same workflow on its other path, or at another size. */
function otherWay(asking: Asking, advice: Advice): (vscode.QuickPickItem & { run: () => unknown })[] {
  if (advice.method === 'route') {
    const given = { project: asking.project, objective: asking.request || undefined };
    const run = (): unknown => vscode.commands.executeCommand('stablehand.startRouteWork', given);
    return [{ label: t('Another size…'), run }];
  }
  const { workflow } = advice;
  const path = workflow && startOf(workflow, advice).path;
  if (!workflow || !path) return [];
  const way = startOf(workflow, advice, path === 'short' ? 'full' : 'short');
  const { label } = describeWorkflow(workflow);
  const named = path === 'short' ? t('{0}, on the full path', label) : t('{0}, on the short path', label);
  return [{ label: named, description: way.label, run: () => start(asking, advice, way) }];
}
