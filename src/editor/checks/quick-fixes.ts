import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { applyFix, fixAll, isEvident, isMechanical } from '../../rules/fixes';
import { fileName } from '../../workspace/files';
import type { Action } from '../../workspace/plan';
import { settle } from '../commands/results';
import { diagnosticOf } from '../diagnostics';
import { inert, notify } from '../messages';
import type { OpenProject } from '../projects/open-project';
import type { Projects } from '../projects/projects';
import type { Checker } from './checker';
import { DOCUMENTS, rangeOf } from './ranges';

const { QuickFix, SourceFixAll } = vscode.CodeActionKind;
const ON_SAVE = SourceFixAll.append('stablehand');
const FILES_IN_DIALOG = 12;

/** Fixes are commands and not edits of the editor's, so that each is a plan: exact to the byte, and undoable. */
export function registerQuickFixes(projects: Projects, checker: Checker): vscode.Disposable {
  const provideCodeActions = (
    { uri }: vscode.TextDocument,
    range: vscode.Range,
    { only, diagnostics }: vscode.CodeActionContext,
  ): vscode.CodeAction[] => {
    const found = projects.locate(uri);
    const onSave = only?.intersects(ON_SAVE) === true;
    // The editor asks at every move of the cursor.
    if (!found || !(onSave || diagnostics.some(({ source }) => source === 'Stablehand'))) return [];
    const { project, path } = found;
    const problems = project.checks.fixableNow(path);
    const offer = (title: string, kind: vscode.CodeActionKind, action: Action): vscode.CodeAction => {
      const command = { title, command: 'stablehand.applyFix', arguments: [project, action] };
      return Object.assign(new vscode.CodeAction(inert(title), kind), { command });
    };

    if (onSave) {
      // Nobody looks at these, and a save should change no other file.
      const isOwn: typeof isMechanical = (problem) => isMechanical(problem) && problem.fix?.file === path;
      return problems.some(isOwn)
        ? [offer(t('Fix all Stablehand problems'), ON_SAVE, fixAll(problems, isOwn))]
        : [];
    }
    const single = problems.flatMap((problem) => {
      const { fix } = problem;
      const { start, end } = rangeOf(problem);
      if (!fix || range.end.line < start.line || range.start.line > end.line) return [];
      const details = { diagnostics: [diagnosticOf(problem)], isPreferred: isEvident(problem) };
      return [Object.assign(offer(fix.title, QuickFix, applyFix(fix)), details)];
    });
    const count = problems.filter(isEvident).length;
    const all = offer(t('Fix all {0} problems in this file', count), QuickFix, fixAll(problems, isEvident));
    return count > 1 ? [...single, all] : single;
  };

  return vscode.Disposable.from(
    vscode.languages.registerCodeActionsProvider(
      DOCUMENTS,
      { provideCodeActions },
      { providedCodeActionKinds: [QuickFix, ON_SAVE] },
    ),
    vscode.commands.registerCommand('stablehand.applyFix', async (project: OpenProject, action: Action) => {
      await settle(projects, project, await project.perform(action));
    }),
    vscode.commands.registerCommand('stablehand.fixAll', () => fixProjects(projects, checker)),
  );
}

async function fixProjects(projects: Projects, checker: Checker): Promise<void> {
  const progress = { location: vscode.ProgressLocation.Window, title: t('Checking the documents') };
  await vscode.window.withProgress(progress, () => checker.settled());
  let offered = false;
  for (const project of projects.all) {
    const action = fixAll(project.checks.problems, isEvident);
    const plan = action(project.snapshot());
    if (plan.kind === 'plan' && plan.changes.length === 0) continue;
    offered = true;
    if (plan.kind === 'plan') {
      const lines = plan.changes.map(({ path, description }) => inert(`${fileName(path)}: ${description}`));
      const more = lines.length > FILES_IN_DIALOG ? [t('and {0} more', lines.length - FILES_IN_DIALOG)] : [];
      const detail = [...lines.slice(0, FILES_IN_DIALOG), ...more].join('\n');
      const question = inert(t('Fix the problems in {0}?', project.label));
      if (!(await vscode.window.showInformationMessage(question, { modal: true, detail }, t('Fix All'))))
        continue;
    }
    const applied = await settle(projects, project, await project.perform(action));
    if (!applied) continue;
    notify('info', t('Files fixed: {0}.', applied.changes.length), [
      t('Undo'),
      () => vscode.commands.executeCommand('stablehand.undo'),
    ]);
  }
  if (!offered) notify('info', t('No problem has a fix that can be applied without a decision.'));
}
