import * as vscode from 'vscode';
import { OpenProject } from './projects/open-project';
import type { Projects } from './projects/projects';

interface Drawn {
  readonly look: string;
  readonly project: OpenProject | undefined;
}

/** The editor drops a pending redraw when its text loses the focus, so it is reminded after these waits. */
const REMINDERS_MS = [1000, 2000, 4000];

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
  let reminder: NodeJS.Timeout | undefined;

  const inView = (): vscode.Uri[] =>
    vscode.window.visibleTextEditors
      .filter(({ document }) => vscode.languages.match(selector, document) > 0)
      .map(({ document }) => document.uri);
  const isStale = (uri: vscode.Uri): boolean => {
    const { look, project } = drawn.get(uri.toString()) ?? {};
    return projects.locate(uri)?.project !== project || lookOf(lensesFor(uri)) !== look;
  };
  const remind = ([wait, ...later]: readonly number[]): void => {
    clearTimeout(reminder);
    if (wait !== undefined) reminder = setTimeout(redraw, wait, later);
  };
  const redraw = (reminders: readonly number[]): void => {
    if (!inView().some(isStale)) return;
    changes.fire();
    remind(reminders);
  };

  return vscode.Disposable.from(
    changes,
    new vscode.Disposable(() => {
      clearTimeout(reminder);
    }),
    projects.onDidChange(() => {
      redraw(REMINDERS_MS);
    }),
    vscode.window.onDidChangeVisibleTextEditors(() => {
      const shown = inView().map(String);
      for (const key of drawn.keys()) if (!shown.includes(key)) drawn.delete(key);
      remind(REMINDERS_MS);
    }),
    vscode.languages.registerCodeLensProvider(selector, {
      onDidChangeCodeLenses: changes.event,
      provideCodeLenses: ({ uri }) => {
        const lenses = lensesFor(uri);
        drawn.set(uri.toString(), { look: lookOf(lenses), project: projects.locate(uri)?.project });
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
