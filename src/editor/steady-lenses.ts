import * as vscode from 'vscode';
import { OpenProject } from './projects/open-project';
import type { Projects } from './projects/projects';

interface Drawn {
  readonly uri: vscode.Uri;
  readonly look: string;
  readonly project: OpenProject | undefined;
}

/**
 * Lenses that follow the projects. A click on a lens is lost while the editor redraws it, and an agent writes
 * all the time, so they are redrawn only when they differ.
 */
export function registerSteadyLenses(
  projects: Projects,
  selector: vscode.DocumentSelector,
  lensesFor: (uri: vscode.Uri) => vscode.CodeLens[],
): vscode.Disposable {
  const changes = new vscode.EventEmitter<void>();
  const drawn = new Map<string, Drawn>();
  const isStale = ({ uri, look, project }: Drawn): boolean =>
    projects.locate(uri)?.project !== project || lookOf(lensesFor(uri)) !== look;
  return vscode.Disposable.from(
    changes,
    projects.onDidChange(() => {
      if (![...drawn.values()].some(isStale)) return;
      drawn.clear();
      changes.fire();
    }),
    vscode.workspace.onDidCloseTextDocument(({ uri }) => drawn.delete(uri.toString())),
    vscode.languages.registerCodeLensProvider(selector, {
      onDidChangeCodeLenses: changes.event,
      provideCodeLenses: ({ uri }) => {
        const lenses = lensesFor(uri);
        drawn.set(uri.toString(), { uri, look: lookOf(lenses), project: projects.locate(uri)?.project });
        return lenses;
      },
    }),
  );
}

/** Of an item only its id and phase count, since every action reads it afresh. */
function lookOf(lenses: readonly vscode.CodeLens[]): string {
  const shown = lenses.map(({ range, command }) => [
    range.start.line,
    command?.title,
    command?.tooltip,
    command?.command,
    command?.arguments?.filter((each) => !(each instanceof vscode.Uri)),
  ]);
  return JSON.stringify(shown, (key, value: unknown) => {
    if (value instanceof OpenProject) return undefined;
    const isItem = key === 'item' && typeof value === 'object' && value !== null;
    return isItem && 'id' in value && 'phase' in value ? [value.id, value.phase] : value;
  });
}
