import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { connectAgent, portableCommand, serverCommand, sharedPathWarning } from '../../guidance/connect';
import { AGENT_NAMES, configurationPath, CONNECTABLE } from '../../guidance/connect/agents';
import type { AgentName, CommandLine } from '../../guidance/connect/agents';
import { isSharedByGit } from '../../system/shared-file';
import type { Action } from '../../workspace/plan';
import { chooseDestination } from '../commands/destination';
import { saveFirst, unsavedDocuments } from '../commands/gate';
import { settle, showRefusal } from '../commands/results';
import { undoOffer } from '../commands/undo';
import { ensureLauncher } from '../launcher';
import { notify } from '../messages';
import type { OpenProject } from '../projects/open-project';
import type { Projects } from '../projects/projects';

const IS_WINDOWS = process.platform === 'win32';

export async function connect(context: vscode.ExtensionContext, projects: Projects): Promise<void> {
  if (!vscode.workspace.isTrusted) {
    notify('warning', t('Agents are off in Restricted Mode. Trust this folder first.'));
    return;
  }
  const project = (await chooseDestination(projects, undefined))?.project;
  if (!project) return;
  const byPath = serverCommand(await ensureLauncher(context), IS_WINDOWS);
  const agent = await pickAgent(project, byPath);
  if (!agent) return;

  const { label } = CONNECTABLE[agent];
  const plan = connectAgent(agent, byPath)(project.snapshot());
  if (plan.kind === 'refusal') return showRefusal(project, plan);
  if (!(await saveFirst(unsavedDocuments({ project }, plan)))) return;
  const file = configurationPath(project.snapshot(), agent);
  if (isConnected(project, agent, byPath)) {
    notify('info', t('{0} is connected already, in {1}.', label, file));
    return;
  }
  const command = (await isSharedByGit(project.folder, file)) ? await askAboutPath(file, byPath) : byPath;
  if (command && (await settle(projects, project, await project.perform(connectAgent(agent, command)))))
    notify(
      'info',
      t('{0} is connected. Start it anew, and allow the server if it asks.', label),
      undoOffer(projects, project),
    );
}

/** A team may have chosen the command's name over a path, and that choice stands. */
function isConnected(project: OpenProject, agent: AgentName, byPath: CommandLine): boolean {
  const changesNothing = (action: Action): boolean => {
    const plan = action(project.snapshot());
    return plan.kind === 'plan' && plan.changes.length === 0;
  };
  return [byPath, portableCommand(IS_WINDOWS)].some((command) =>
    changesNothing(connectAgent(agent, command)),
  );
}

async function pickAgent(project: OpenProject, byPath: CommandLine): Promise<AgentName | undefined> {
  const picks = AGENT_NAMES.map((agent) => {
    const file = configurationPath(project.snapshot(), agent);
    const description = isConnected(project, agent, byPath) ? t('{0} (connected)', file) : file;
    return { agent, label: CONNECTABLE[agent].label, description };
  });
  const placeHolder = t("Which agent should get Stablehand's tools in this project?");
  return (await vscode.window.showQuickPick(picks, { placeHolder }))?.agent;
}

async function askAboutPath(file: string, byPath: CommandLine): Promise<CommandLine | undefined> {
  const [name, path] = [t('Write Only the Name'), t('Write the Path')];
  const detail = [
    sharedPathWarning(file),
    t(
      'The name "stablehand" alone works for everyone who starts the agent in the terminal of this editor, or has installed the command.',
    ),
  ].join('\n\n');
  const answer = await vscode.window.showWarningMessage(
    t('Write a path of this computer into {0}?', file),
    { modal: true, detail },
    name,
    path,
  );
  return answer === undefined ? undefined : answer === path ? byPath : portableCommand(IS_WINDOWS);
}
