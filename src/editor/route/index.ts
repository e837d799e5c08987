import * as vscode from 'vscode';
import { ROUTE_WORKFLOWS } from '../../workflows/route';
import { TRACES_FOLDER } from '../../workflows/route/layout';
import { registerCommandTable } from '../command-table';
import type { Subject } from '../commands/subject';
import type { Target } from '../projects/open-project';
import type { Projects } from '../projects/projects';
import { createHandoff, createJournalEntry, start, type StartArguments } from './create';
import { abandon, approve, repair } from './gates';
import { hasTraces, showImpact } from './impact';
import { registerRouteLenses } from './lenses';
import { activeWork, offerResuming } from './resume';

const KINDS = new Set(ROUTE_WORKFLOWS.flatMap(({ kinds }) => kinds));

export function registerRoute(projects: Projects): vscode.Disposable {
  const onActiveWork = (act: typeof abandon) => async (subject?: Subject) => {
    const target = await activeWork(projects, subject);
    if (target) await act(projects, target);
  };
  const commands = {
    startRouteWork: (given?: StartArguments) => start(projects, given),
    resumeWork: onActiveWork(offerResuming),
    abandonWork: onActiveWork(abandon),
    approveSpecGroup: (subject?: Subject) => approve(projects, subject),
    newHandoff: (subject?: Subject) => createHandoff(projects, subject),
    newJournalEntry: (subject?: Subject) => createJournalEntry(projects, subject),
    showImpact: (clicked?: unknown, selected?: unknown) => showImpact(projects, clicked, selected),
    repairSession: ({ project }: Target) => repair(projects, project),
  };

  // Menus offer nothing of route in a project that does not use it.
  const updateMenus = (): void => {
    const usesRoute = projects.all.some(({ items }) => items.some(({ kind }) => KINDS.has(kind)));
    void vscode.commands.executeCommand('setContext', 'stablehand.usesRoute', usesRoute);
    void vscode.commands.executeCommand('setContext', 'stablehand.hasTraces', projects.known.some(hasTraces));
  };
  const traces = vscode.workspace.createFileSystemWatcher(`**/${TRACES_FOLDER}{,/*}`, false, true);
  return vscode.Disposable.from(
    registerCommandTable(commands),
    registerRouteLenses(projects),
    projects.onDidChange(updateMenus),
    traces.onDidCreate(updateMenus),
    traces.onDidDelete(updateMenus),
    traces,
  );
}
