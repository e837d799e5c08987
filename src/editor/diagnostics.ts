import * as vscode from 'vscode';
import { sortProblems, type Problem, type Severity } from '../workspace/problem';
import type { Projects } from './projects/projects';

const SEVERITIES: Readonly<Record<Severity, vscode.DiagnosticSeverity>> = {
  error: vscode.DiagnosticSeverity.Error,
  warning: vscode.DiagnosticSeverity.Warning,
  info: vscode.DiagnosticSeverity.Information,
};

/** Shows the problems that reading found in the Problems panel. */
export function registerDiagnostics(projects: Projects): vscode.Disposable {
  const collection = vscode.languages.createDiagnosticCollection('stablehand');
  const publish = (): void => {
    const entries = projects.all.flatMap((project) =>
      sortProblems([...project.index.problems, ...project.items.flatMap((item) => item.problems)]).map(
        (problem): [vscode.Uri, vscode.Diagnostic[]] => [
          project.uriOf(problem.file),
          [diagnosticOf(problem)],
        ],
      ),
    );
    // An entry without diagnostics clears its file, in the same step that sets the new ones.
    const cleared = Array.from(collection, ([uri]): [vscode.Uri, undefined] => [uri, undefined]);
    collection.set([...cleared, ...entries]);
  };
  return vscode.Disposable.from(collection, projects.onDidChange(publish));
}

function diagnosticOf({ line, message, severity, rule }: Problem): vscode.Diagnostic {
  const wholeLine = new vscode.Range(line - 1, 0, line - 1, 1000);
  return Object.assign(new vscode.Diagnostic(wholeLine, message, SEVERITIES[severity]), {
    source: 'Stablehand',
    code: rule,
  });
}
