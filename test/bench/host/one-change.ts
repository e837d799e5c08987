import { writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import * as vscode from 'vscode';
import { planted, plantedChecklist } from '../../../scripts/bench/planted';
import type { Row } from '../../../src/editor/views/row';
import type { Parts } from '../../../src/extension';
import { until } from './meters';

const CHANGES = 6;
/** The editor reports a write once more when it has reloaded the document. */
const ECHO_MS = 400;

/** The editor hands out no provider, and its own events come after a delay. */
export function collectLensProviders(): vscode.CodeLensProvider[] {
  const providers: vscode.CodeLensProvider[] = [];
  const register = vscode.languages.registerCodeLensProvider;
  const registerCodeLensProvider: typeof register = (selector, provider) => {
    providers.push(provider);
    return register(selector, provider);
  };
  Object.assign(vscode.languages, { registerCodeLensProvider });
  return providers;
}

export function plantedRow({ work }: Parts): Row | undefined {
  const features = work.getChildren().find(({ contextValue }) => contextValue === 'features');
  return features && work.getChildren(features).find(({ item }) => item?.id === planted.id);
}

/**
 * Rewrites the planted checklist, as another program would. Each time runs from the watcher's event until the
 * row, the problems and, if the file is in view, its lenses have all been announced in their new state.
 */
export async function timeChanges(
  parts: Parts,
  uri: vscode.Uri,
  lensProviders: readonly vscode.CodeLensProvider[],
): Promise<number[]> {
  const { projects, checker, work } = parts;
  const inView = vscode.window.visibleTextEditors.find(({ document }) => document.uri.fsPath === uri.fsPath);
  const seen = { eventAt: Infinity, row: false, lenses: false };

  // Each of the watchers calls this first.
  const invalidate = projects.invalidate.bind(projects);
  projects.invalidate = (project, path) => {
    seen.eventAt = Math.min(seen.eventAt, performance.now());
    invalidate(project, path);
  };
  const listeners = [
    work.onDidChangeTreeData(() => (seen.row = true)),
    ...lensProviders.flatMap(
      (provider) =>
        provider.onDidChangeCodeLenses?.(() => {
          const { token } = new vscode.CancellationTokenSource();
          const lenses = inView && provider.provideCodeLenses(inView.document, token);
          if (Array.isArray(lenses)) seen.lenses ||= lenses.length > 0;
        }) ?? [],
    ),
  ];

  const times: number[] = [];
  for (let change = 0; change < CHANGES; change++) {
    const form = change % 2 === 0 ? 'sound' : 'faulty';
    const before = plantedRow(parts)?.description;
    Object.assign(seen, { eventAt: Infinity, row: false, lenses: !inView });
    writeFileSync(uri.fsPath, plantedChecklist(form));
    const hasProblem = (): boolean => vscode.languages.getDiagnostics(uri).length > 0;
    const shownAt = await until(
      `the ${form} checklist to show`,
      () => seen.row && seen.lenses && hasProblem() === (form === 'faulty'),
    );
    if (seen.eventAt > shownAt || plantedRow(parts)?.description === before)
      throw new Error('The row did not follow the change.');
    times.push(shownAt - seen.eventAt);
    await sleep(ECHO_MS);
    await checker.settled();
  }
  projects.invalidate = invalidate;
  vscode.Disposable.from(...listeners).dispose();
  return times;
}
