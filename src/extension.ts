import type * as vscode from 'vscode';
import { registerAgent } from './editor/agent/register';
import { registerAudits } from './editor/audit';
import { registerCadence } from './editor/cadence';
import { Checker } from './editor/checks/checker';
import { registerCodeLinks } from './editor/checks/code-links';
import { registerMentionLens } from './editor/checks/mention-lens';
import { registerQuickFixes } from './editor/checks/quick-fixes';
import { registerSlugs } from './editor/checks/slugs';
import { registerCommands } from './editor/commands';
import { registerDiagnostics } from './editor/diagnostics';
import { registerKnowledge } from './editor/knowledge';
import { registerLauncher } from './editor/launcher';
import { registerLenses } from './editor/lenses';
import { registerLog } from './editor/log';
import { registerMcp } from './editor/mcp';
import { registerNoteThreads } from './editor/note-threads';
import { registerExample } from './editor/onboarding/example';
import { PAGES } from './editor/pages';
import { Pages } from './editor/pages/pages';
import { Projects } from './editor/projects/projects';
import { watchFiles } from './editor/projects/watch';
import { registerRoadmaps } from './editor/roadmap';
import { registerRoute } from './editor/route';
import { registerRouter } from './editor/router';
import { registerSearch } from './editor/search/search-picker';
import { followEditorLanguage } from './editor/translation';
import { InboxView } from './editor/views/inbox-view';
import { registerMenuContext } from './editor/views/menu-context';
import { WorkView } from './editor/views/work-view';
import { registerWorkbench } from './editor/workbench';

/** For the tests in the extension host. Not a stable interface. */
export interface Parts {
  readonly projects: Projects;
  readonly checker: Checker;
  readonly inbox: InboxView;
  readonly work: WorkView;
}

export function activate(context: vscode.ExtensionContext): Parts {
  followEditorLanguage(context.extensionPath);

  const projects = new Projects();
  const checker = new Checker(projects);
  const inbox = new InboxView(projects);
  const work = new WorkView(projects);
  context.subscriptions.push(
    projects,
    checker,
    inbox,
    work,
    new Pages(context.extensionUri, projects, PAGES),
    watchFiles(projects),
    registerLauncher(context),
    registerMcp(context, projects),
    registerLenses(projects),
    registerRoadmaps(projects),
    registerRoute(projects),
    registerNoteThreads(projects),
    registerAgent(projects),
    registerDiagnostics(projects, checker),
    registerQuickFixes(projects, checker),
    registerCodeLinks(projects),
    registerSlugs(projects),
    registerSearch(projects),
    registerMentionLens(projects, checker),
    registerKnowledge(projects, checker),
    registerCommands(projects, work),
    registerAudits(projects),
    registerExample(context),
    registerLog(),
    registerMenuContext(projects),
    registerCadence(projects, context.workspaceState),
    registerRouter(projects, work),
    registerWorkbench(projects),
  );
  projects.reload();
  return { projects, checker, inbox, work };
}
