// One notification when files that changed outside the editor have brought work to a gate.
import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { GateArrivals } from '../../guidance/gate-arrivals';
import { checkedOut } from '../../system/checked-out';
import type { Item } from '../../workspace/item';
import { notify } from '../messages';
import type { OpenProject } from '../projects/open-project';
import type { Projects } from '../projects/projects';
import { notifiesAtGates } from './settings';

/** An agent writes its files one after another, and git moves HEAD after the last of them. */
const QUIET_MS = 1500;

interface Watch {
  readonly arrivals: GateArrivals;
  head: string | undefined;
}

/** A project that is read anew is another object, and starts without news. */
const watches = new WeakMap<OpenProject, Watch>();

/** For the files of a plan that this window applied, once the items show it. */
export function excuseOwnChanges(project: OpenProject, changes: readonly { readonly path: string }[]): void {
  const paths = changes.map(({ path }) => path);
  watches.get(project)?.arrivals.excuse(project.items, paths);
}

export function watchGates(projects: Projects): vscode.Disposable {
  let timer: NodeJS.Timeout | undefined;
  const listener = projects.onDidChange(() => {
    for (const project of projects.known.filter(({ loaded }) => loaded)) {
      if (!watches.has(project))
        watches.set(project, { arrivals: new GateArrivals(project.items), head: checkedOut(project.folder) });
      excuseOwnChanges(project, typedIn(project));
    }
    clearTimeout(timer);
    timer = setTimeout(() => {
      announce(
        projects.known.flatMap((project) => arrivalsIn(project).map((item) => [project, item] as const)),
      );
    }, QUIET_MS);
  });
  return new vscode.Disposable(() => {
    clearTimeout(timer);
    listener.dispose();
  });
}

function typedIn(project: OpenProject): { path: string }[] {
  const document = vscode.window.activeTextEditor?.document;
  const path = document?.isDirty ? project.pathInRoot(document.uri) : undefined;
  return path === undefined ? [] : [{ path }];
}

function arrivalsIn(project: OpenProject): Item[] {
  const watch = watches.get(project);
  if (!watch) return [];
  const arrived = watch.arrivals.take(project.items);
  const before = watch.head;
  watch.head = checkedOut(project.folder);
  return watch.head === before ? arrived : [];
}

function announce(arrived: readonly (readonly [OpenProject, Item])[]): void {
  const [first, second] = arrived;
  if (!first || !notifiesAtGates()) return;
  if (second) {
    const showInbox = (): unknown => vscode.commands.executeCommand('stablehand.inbox.focus');
    notify('info', t('{0} pieces of work are ready for you.', arrived.length), [t('Review'), showInbox]);
    return;
  }
  const [project, item] = first;
  const message = t('{0} is ready for you: {1}.', item.name, item.next?.label ?? '');
  notify('info', message, [t('Review'), () => review(project, item)]);
}

/** The item may have moved on since the notification. */
async function review(project: OpenProject, { id, root }: Item): Promise<void> {
  const item = project.items.find((each) => each.id === id && each.root === root);
  if (item) await vscode.commands.executeCommand('stablehand.review', { project, item });
  else notify('warning', t('{0} no longer exists.', id));
}
