import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import {
  cleanUp,
  doesAnything,
  outcomeLines,
  planCleanUp,
  previewLines,
} from '../../guidance/workbench/clean-up';
import type { CleanUp } from '../../guidance/workbench/clean-up';
import { fetchOrigin } from '../../guidance/workbench/git-health';
import { completeCleanUp } from '../../guidance/workbench/progress';
import { oneLine } from '../../text/display';
import { inSentences } from '../../text/phrases';
import { saveFirst } from '../commands/gate';
import { notify } from '../messages';
import type { OpenProject } from '../projects/open-project';
import { benchOf, forgetPullRequest, hostOf } from './host';

export async function fetchRemote(project: OpenProject): Promise<void> {
  forgetPullRequest(project);
  const cancel = new AbortController();
  const refusal = await vscode.window.withProgress(
    { location: vscode.ProgressLocation.Notification, title: t('Fetching from origin…'), cancellable: true },
    (_, token) => {
      token.onCancellationRequested(() => {
        cancel.abort();
      });
      return fetchOrigin(hostOf(project).repository, cancel.signal);
    },
  );
  if (cancel.signal.aborted) return;
  notify(refusal ? 'warning' : 'info', refusal?.message ?? t('Fetched from origin.'));
}

/** True if it completed a step of the pipeline. */
export async function cleanUpBranches(project: OpenProject): Promise<boolean> {
  // Git cannot see unsaved edits, and after a switch they would be saved on the wrong branch.
  if (!(await saveFirst([...project.editorBuffers.unsaved.values()]))) return false;
  forgetPullRequest(project);
  const { git, pipeline } = await benchOf(project);
  const plain = planCleanUp(git);
  const { repository } = hostOf(project);
  if (plain.kind === 'refusal' || !repository) {
    if (plain.kind === 'refusal') notify('warning', plain.message);
    return false;
  }

  if (doesAnything(plain)) {
    const variants = [planCleanUp(git, { pull: true }), planCleanUp(git, { stay: true })];
    const [pulling, staying] = variants.filter((variant) => variant.kind === 'clean-up');
    const chosen = await choose(plain, pulling, staying);
    if (!chosen) return false;
    const done = await vscode.window.withProgress(
      { location: vscode.ProgressLocation.Window, title: t('Cleaning up…') },
      () => cleanUp(repository, chosen),
    );
    const lines = done.kind === 'refusal' ? [] : outcomeLines(done);
    const failure = done.kind === 'refusal' ? done.message : done.failure;
    notify(failure === undefined ? 'info' : 'warning', inSentences([...lines, failure ?? '']));
    if (failure !== undefined) return false;
  } else {
    notify('info', inSentences([t('There is nothing to clean up.'), ...outcomeLines(plain)]));
  }
  const ticked = await project.perform(completeCleanUp(pipeline));
  return ticked.kind === 'plan' && ticked.changes.length > 0;
}

async function choose(plain: CleanUp, pulling?: CleanUp, staying?: CleanUp): Promise<CleanUp | undefined> {
  const buttons = [{ title: t('Clean Up'), plan: plain }];
  if (pulling?.pull !== undefined) buttons.push({ title: t('Clean Up and Pull'), plan: pulling });
  if (staying && plain.switchTo !== undefined && doesAnything(staying))
    buttons.push({ title: t('Only Delete'), plan: staying });
  const detail = previewLines(plain)
    .map((line) => `• ${oneLine(line)}`)
    .join('\n');
  return (
    await vscode.window.showWarningMessage(t('Clean up the branches?'), { modal: true, detail }, ...buttons)
  )?.plan;
}
