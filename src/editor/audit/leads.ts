import { setTimeout as delay } from 'node:timers/promises';
import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { LONGEST_FUNCTION, wantsLeads, withLeads, type Leads } from '../../guidance/audit/leads';
import { Survey } from '../../guidance/audit/survey';
import { isSourceCode } from '../../rules/code/code-files';
import { NodeChurn } from '../../system/node-churn';
import { NodeCodeHistory } from '../../system/node-code-history';
import { pause } from '../../system/pause';
import { scopeOf } from '../../workflows/audit/scope';
import type { Item } from '../../workspace/item';
import type { OpenProject } from '../projects/open-project';

const MOST_OUTLINED = 200;
/** A language server may still be starting, or never answer. */
const PATIENCE_MS = 10_000;
const CALLABLE = [vscode.SymbolKind.Function, vscode.SymbolKind.Method, vscode.SymbolKind.Constructor];

type LongFunctions = NonNullable<Leads['longFunctions']>;

export function surveyOf({ folder, files }: OpenProject): Promise<Survey> {
  const { isTrusted } = vscode.workspace;
  const history = new NodeCodeHistory(folder, () => isTrusted);
  return Survey.of({ files, history, churn: new NodeChurn(folder, isTrusted), pause });
}

/** Any prompt but that of an audit's scan stays as it is. */
export async function promptWithLeads(project: OpenProject, item: Item, prompt: string): Promise<string> {
  if (!wantsLeads(item)) return prompt;
  const progress = {
    location: vscode.ProgressLocation.Notification,
    title: t('Gathering leads…'),
    cancellable: true,
  };
  return vscode.window.withProgress(progress, async (_, token) => {
    const survey = await surveyOf(project);
    const files = await survey.filesIn(scopeOf(project.snapshot().source(item.at.file)));
    const hotSpots = survey.hotSpots(files);
    const outlined = [...new Set([...hotSpots.map(([path]) => path), ...files.filter(isSourceCode)])];
    return withLeads(prompt, item, {
      hotSpots,
      longFunctions: await longFunctionsIn(project, outlined.slice(0, MOST_OUTLINED), token),
      diagnostics: diagnosticsIn(project, files),
      problems: project.checks.problems,
    });
  });
}

async function longFunctionsIn(
  project: OpenProject,
  files: readonly string[],
  token: vscode.CancellationToken,
): Promise<LongFunctions> {
  const found: LongFunctions[number][] = [];
  const late = delay(PATIENCE_MS, 'late' as const, { ref: false });
  for (const file of files) {
    const lines = project.snapshot().source(file).text.split('\n');
    if (lines.length <= LONGEST_FUNCTION) continue;
    const symbols = await Promise.race([symbolsIn(project.uriOf(file)), late]);
    if (symbols === 'late' || token.isCancellationRequested) break;
    for (const { name, kind, range, children } of symbols) {
      symbols.push(...children);
      const length = range.end.line - range.start.line + 1;
      // `const f = () => {` is a variable to most languages.
      const isFunction = CALLABLE.includes(kind) || (lines[range.start.line] ?? '').includes('=>');
      if (isFunction && length > LONGEST_FUNCTION)
        found.push({ file, line: range.start.line + 1, name, length });
    }
  }
  return found;
}

async function symbolsIn(uri: vscode.Uri): Promise<vscode.DocumentSymbol[]> {
  try {
    // Opening the document starts its language's extension.
    await vscode.workspace.openTextDocument(uri);
    const command = 'vscode.executeDocumentSymbolProvider';
    return [
      ...((await vscode.commands.executeCommand<vscode.DocumentSymbol[] | undefined>(command, uri)) ?? []),
    ];
  } catch {
    // A file that the editor cannot outline just gives no lead.
    return [];
  }
}

function diagnosticsIn(project: OpenProject, files: readonly string[]): Leads['diagnostics'] {
  return files
    .flatMap((file) => vscode.languages.getDiagnostics(project.uriOf(file)).map((found) => ({ file, found })))
    .filter(({ found }) => found.severity <= vscode.DiagnosticSeverity.Warning)
    .sort((a, b) => a.found.severity - b.found.severity)
    .map(({ file, found: { range, message } }) => ({ file, line: range.start.line + 1, message }));
}
