import * as vscode from 'vscode';
import { readWorkbench, type Workbench, type WorkbenchHost } from '../../guidance/workbench/workbench';
import { workbenchHost } from '../../system/workbench-host';
import type { PullRequestAnswer } from '../../workspace/repository';
import type { OpenProject } from '../projects/open-project';

/** The view is read again on every save, and GitHub must not be asked that often. */
const REMEMBERED_MS = 120_000;

/** Refresh makes new projects, and so forgets these. */
const answers = new WeakMap<
  OpenProject,
  { branch: string; time: number; answer: Promise<PullRequestAnswer> }
>();

export function hostOf(project: OpenProject): WorkbenchHost {
  const host = workbenchHost(project.folder, vscode.workspace.isTrusted);
  const askPullRequest = async (branch: string): Promise<PullRequestAnswer> => {
    const settings = vscode.workspace.getConfiguration('stablehand', project.workspaceFolder.uri);
    if (!host.repository || settings.get('askGh') === false) return 'unknown';
    let last = answers.get(project);
    if (last?.branch !== branch || Date.now() - last.time > REMEMBERED_MS) {
      last = { branch, time: Date.now(), answer: host.repository.openPullRequest(branch) };
      answers.set(project, last);
    }
    return last.answer;
  };
  return {
    ...host,
    askPullRequest,
    snapshot: project.snapshot(),
    roots: project.roots,
    items: project.items,
  };
}

export function benchOf(project: OpenProject): Promise<Workbench> {
  return readWorkbench(hostOf(project));
}

export function forgetPullRequest(project: OpenProject): void {
  answers.delete(project);
}
