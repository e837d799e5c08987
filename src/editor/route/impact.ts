import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { pathInside } from '../../system/paths';
import { impactOf, reachLabel, sizeAdvice } from '../../workflows/route/impact';
import { HIGH_LEVEL_TRACE } from '../../workflows/route/traces';
import { fileName } from '../../workspace/files';
import { topOf } from '../../workspace/problem';
import { inert, notify, type Offer } from '../messages';
import { openPlace } from '../navigation';
import type { OpenProject } from '../projects/open-project';
import type { Projects } from '../projects/projects';
import { icon } from '../views/row';

export function hasTraces(project: OpenProject): boolean {
  return project.snapshot().entry(HIGH_LEVEL_TRACE) !== undefined;
}

/** The Explorer passes the clicked file and then all the selected ones. The palette passes nothing. */
export async function showImpact(projects: Projects, clicked: unknown, selected: unknown): Promise<void> {
  await projects.updated();
  const first = clicked instanceof vscode.Uri ? clicked : vscode.window.activeTextEditor?.document.uri;
  const uris = (Array.isArray(selected) && selected.length > 0 ? selected : [first]).filter(
    (uri): uri is vscode.Uri => uri instanceof vscode.Uri && uri.scheme === 'file',
  );
  const pathsIn = ({ folder }: OpenProject): string[] =>
    uris.flatMap((uri) => pathInside(folder, uri.fsPath) ?? []);
  const holding = projects.known.filter((each) => pathsIn(each).length > 0);
  const project = holding.findLast(hasTraces) ?? holding[0];
  if (!project) {
    notify('info', t('Open or select a file of the project first.'));
    return;
  }

  const paths = pathsIn(project);
  const impact = impactOf(project.snapshot(), { paths });
  const { traces, reason, at, modules, unmatched } = impact;
  const names = (some: readonly string[]): string => some.map((path) => fileName(path) || '.').join(', ');
  if (modules.length === 0) {
    const offers: Offer[] = at ? [[t('Open'), () => openPlace(project, at)]] : [];
    notify(
      traces === 'ignored' ? 'warning' : 'info',
      reason ?? t('{0} belongs to no module.', names(paths)),
      ...offers,
    );
    return;
  }
  const picks = [
    ...modules.map((module) => ({
      label: inert(module.name),
      description: inert(`${module.id} · ${reachLabel(module)}`),
      iconPath: icon(module.depth === 0 ? 'edit' : 'references'),
      file: module.trace ?? HIGH_LEVEL_TRACE,
    })),
    ...unmatched.map((path) => ({
      label: inert(path),
      description: t('in no module'),
      iconPath: icon('question'),
      file: path,
    })),
  ];
  const options = { title: inert(t('Impact of {0}', names(paths))), placeHolder: sizeAdvice(impact) };
  const picked = await vscode.window.showQuickPick(picks, {
    ...options,
    matchOnDescription: true,
    ignoreFocusOut: true,
  });
  if (picked) await openPlace(project, topOf(picked.file));
}
