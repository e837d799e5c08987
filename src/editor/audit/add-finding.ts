import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { pathFrom } from '../../system/paths';
import { addFinding, obstacleToAdding } from '../../workflows/audit/add-finding';
import { openAudit } from '../../workflows/audit/open';
import { natureLabel, natureOf, NATURES } from '../../workflows/audit/terms';
import { anchorOf } from '../../workflows/common/excerpt';
import type { Choice } from '../../workflows/workflow';
import { isOpen } from '../../workspace/item';
import { askQuestion } from '../commands/gate';
import { settle, showRefusal } from '../commands/results';
import { pickTarget } from '../commands/subject';
import { inert, notify } from '../messages';
import type { Projects } from '../projects/projects';
import { linesSelected } from '../selection';
import { isStandingAudit } from './audits';

export async function addFindingFromSelection(projects: Projects): Promise<void> {
  const editor = vscode.window.activeTextEditor;
  await projects.updated();
  const holders = editor ? projects.holding(editor.document.uri).map(({ project }) => project) : [];
  if (!editor || editor.selection.isEmpty || holders.length === 0) {
    notify('info', t('Select the code that shows the finding, in a file of the project.'));
    return;
  }
  const selected = linesSelected(editor);
  const audits = projects.targets.filter(
    ({ project, item }) => holders.includes(project) && isStandingAudit(item),
  );
  const [only, another] = audits;
  if (!only) {
    const start = (): unknown => vscode.commands.executeCommand('stablehand.newAudit');
    notify('info', t('There is no audit to add a finding to.'), [t('New Audit'), start]);
    return;
  }
  const target =
    !another && isOpen(only.item) ? only : await pickTarget(projects, audits, t('Add it to which audit?'));
  if (!target) return;

  const { project, item } = target;
  const evidence = { ...selected, path: pathFrom(project.folder, editor.document.uri.fsPath) };
  const heading = t('Add Finding: {0}', anchorOf(evidence));
  const choose = (
    prompt: string,
    choices: readonly Choice[],
    suggested?: string,
  ): Promise<string | undefined> =>
    askQuestion(
      { kind: 'question', key: '', prompt, choices, suggested: suggested ?? choices[0]?.value },
      heading,
    );

  const natures = NATURES.map((value) => ({ value, label: natureLabel(value) }));
  const nature = natureOf((await choose(t('What kind of fault is it?'), natures)) ?? '');
  if (!nature) return;
  // Before anything is typed.
  const obstacle = obstacleToAdding(openAudit(project.snapshot(), item), nature);
  if (obstacle) return showRefusal(project, obstacle);
  const severity = await choose(t('How much does it matter?'), severities(), 'P1');
  const confidence = severity && (await choose(t('How sure is it?'), confidences(), 'medium'));
  if (!severity || !confidence) return;
  const title = await vscode.window.showInputBox({
    title: inert(heading),
    placeHolder: t('What is wrong? One sentence'),
    ignoreFocusOut: true,
    validateInput: (text) => (text.trim() === '' ? t('A finding needs a title.') : undefined),
  });
  if (title === undefined) return;
  const input = { title, nature, severity, confidence, evidence, settings: project.settings };
  await settle(projects, project, await project.perform(addFinding(item, input)));
}

function severities(): Choice[] {
  return [
    { value: 'P0', label: 'P0', detail: t('Must be fixed') },
    { value: 'P1', label: 'P1', detail: t('Should be fixed') },
    { value: 'P2', label: 'P2', detail: t('Could be fixed') },
  ];
}

function confidences(): Choice[] {
  return [
    { value: 'high', label: t('High'), detail: t('The code is known to run this way') },
    { value: 'medium', label: t('Medium'), detail: t('The fault is there; what triggers it is not certain') },
    { value: 'low', label: t('Low'), detail: t('It looks suspect, and needs confirming') },
  ];
}
