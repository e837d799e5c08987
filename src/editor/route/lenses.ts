import { t } from '@vscode/l10n';
import type * as vscode from 'vscode';
import { canApprove } from '../../workflows/route/approve';
import { ROUTE_HOME } from '../../workflows/route/layout';
import { lens } from '../lenses';
import { inert } from '../messages';
import type { Target } from '../projects/open-project';
import type { Projects } from '../projects/projects';
import { registerSteadyLenses } from '../steady-lenses';
import { isRepairable } from './gates';
import { isActiveWork } from './resume';

const ROLES_WITH_LENSES = new Set(['requirements', 'spec', 'manifest', 'session']);

export function registerRouteLenses(projects: Projects): vscode.Disposable {
  const selector = { scheme: 'file', pattern: `**/${ROUTE_HOME}/{specs/groups,context}/**/*.{md,json}` };
  return registerSteadyLenses(projects, selector, (uri) => {
    const found = projects.locate(uri);
    const item = found?.project.itemAt(found.path);
    const role = item?.documents.find(({ path }) => path === found?.path)?.role;
    if (!found || !item || !ROLES_WITH_LENSES.has(role ?? '')) return [];
    return commandsFor({ project: found.project, item }).map((command) => lens(1, command));
  });
}

function commandsFor(target: Target): vscode.Command[] {
  const { project, item } = target;
  const { next, status } = item;
  const offers: [shown: boolean, title: string, command: string][] = [
    [status !== undefined, inert(status ?? ''), ''],
    [next?.actor === 'agent', t('Send to agent: {0}', next?.label ?? ''), 'stablehand.sendToAgent'],
    [canApprove(item), t('Approve…'), 'stablehand.approveSpecGroup'],
    [isActiveWork(item) && status !== undefined, t('Abandon…'), 'stablehand.abandonWork'],
    [
      item.kind === 'active-work' && isRepairable(project),
      t('Move the appended lines into the history'),
      'stablehand.repairSession',
    ],
  ];
  return offers.flatMap(([shown, title, command]) =>
    shown ? [{ title, command, arguments: [target] }] : [],
  );
}
