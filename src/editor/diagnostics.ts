import * as vscode from 'vscode';
import { pause } from '../system/pause';
import { groupBy } from '../text/group-by';
import type { Problem, Severity } from '../workspace/problem';
import type { Checker } from './checks/checker';
import { rangeOf } from './checks/ranges';
import { showFailure } from './messages';
import type { Projects } from './projects/projects';
import { TaskQueue } from './projects/task-queue';

const SEVERITIES: Readonly<Record<Severity, vscode.DiagnosticSeverity>> = {
  error: vscode.DiagnosticSeverity.Error,
  warning: vscode.DiagnosticSeverity.Warning,
  info: vscode.DiagnosticSeverity.Information,
};

/** Shows what the rules find in the Problems panel. */
export function registerDiagnostics(projects: Projects, checker: Checker): vscode.Disposable {
  const collection = vscode.languages.createDiagnosticCollection('stablehand');
  const queue = new TaskQueue(0, showFailure);
  /** What each file shows. Setting it again would put back squiggles that the editor has moved with the text. */
  const shown = new Map<string, string>();

  const publish = async (): Promise<void> => {
    const gone = new Set(shown.keys());
    for (const project of projects.all) {
      for (const [file, problems] of groupBy(project.checks.problems, (each) => each.file)) {
        const uri = project.uriOf(file);
        const signature = JSON.stringify(problems.map((problem) => ({ ...problem, fix: undefined })));
        gone.delete(uri.fsPath);
        if (shown.get(uri.fsPath) !== signature) collection.set(uri, problems.map(diagnosticOf));
        shown.set(uri.fsPath, signature);
        await pause();
      }
    }
    for (const path of gone) {
      collection.delete(vscode.Uri.file(path));
      shown.delete(path);
      await pause();
    }
  };
  const listener = checker.onDidChange(() => {
    queue.add('publish', publish);
  });
  return vscode.Disposable.from(listener, queue, collection);
}

export function diagnosticOf(problem: Problem): vscode.Diagnostic {
  const diagnostic = new vscode.Diagnostic(rangeOf(problem), problem.message, SEVERITIES[problem.severity]);
  return Object.assign(diagnostic, { source: 'Stablehand', code: problem.rule });
}
