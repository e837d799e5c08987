import * as l10n from '@vscode/l10n';
import * as vscode from 'vscode';
import { registerCommands } from './editor/commands';
import { registerDiagnostics } from './editor/diagnostics';
import { registerLenses } from './editor/lenses';
import { registerNoteThreads } from './editor/note-threads';
import { PAGES } from './editor/pages';
import { Pages } from './editor/pages/pages';
import { Projects } from './editor/projects/projects';
import { watchFiles } from './editor/projects/watch';
import { InboxView } from './editor/views/inbox-view';
import { WorkView } from './editor/views/work-view';

/** For the tests in the extension host. Not a stable interface. */
export interface Parts {
  readonly projects: Projects;
  readonly inbox: InboxView;
  readonly work: WorkView;
}

export function activate(context: vscode.ExtensionContext): Parts {
  if (vscode.l10n.bundle) l10n.config({ contents: vscode.l10n.bundle });

  const projects = new Projects();
  const inbox = new InboxView(projects);
  const work = new WorkView(projects);
  context.subscriptions.push(
    projects,
    inbox,
    work,
    new Pages(context.extensionUri, projects, PAGES),
    watchFiles(projects),
    registerLenses(projects),
    registerNoteThreads(projects),
    registerDiagnostics(projects),
    registerCommands(projects, work),
  );
  projects.reload();
  return { projects, inbox, work };
}
