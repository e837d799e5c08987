// Which project a call is for. It is worked out anew for every call, since an agent may move.
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { t } from '@vscode/l10n';
import { Refused } from '../cli/failures';
import { findProject } from '../system/find-project';
import { isFolder } from '../system/look-at';
import { NodeFiles } from '../system/node-files';
import { isInside } from '../system/paths';
import { linkedWorktrees } from '../system/worktrees';
import { ALL_WORKFLOWS } from '../workflows';
import { ItemIndex } from '../workspace/item-index';
import { searchForRoots } from '../workspace/roots';

const SEARCHED_FOLDERS = 2000;

/** What the host says about where the agent works, strongest first. */
export interface Whereabouts {
  /** From `-C`. */
  readonly given: string | undefined;
  readonly clientRoots: readonly string[];
  /** From `CLAUDE_PROJECT_DIR`. */
  readonly announced: string | undefined;
  readonly current: string;
}

export interface Located {
  readonly folder: string;
  /** Projects that the call might as well have meant. */
  readonly others: readonly string[];
}

/** `named` is the call's own `folder`. It chooses among the host's projects, and cannot leave them. */
export function locate(whereabouts: Whereabouts, named: string | undefined): Located {
  const places = placesOf(whereabouts);
  if (named !== undefined) return { folder: namedProject(places, named), others: [] };
  const here = findProject(whereabouts.current).folder;
  const withRoots = [...new Set(places.flatMap(projectsAt))];
  const candidates = withRoots.length > 0 ? withRoots : places;
  const [first = here] = candidates;
  const folder = candidates.includes(here) ? here : first;
  return { folder, others: candidates.filter((each) => each !== folder) };
}

function placesOf({ given, clientRoots, announced, current }: Whereabouts): string[] {
  if (given !== undefined) return [findProject(given).folder];
  const here = findProject(current).folder;
  const told = [clientRoots, announced ? [announced] : []]
    .map((folders) => folders.filter(isFolder))
    .find((folders) => folders.length > 0);
  const places = (told ?? [here]).map((place) => findProject(place).folder);
  // A host may go on naming the main checkout for an agent that it started in a worktree.
  return [
    ...new Set(
      places.map((place) => (isInWorktreeOf(place, here) && !isInWorktreeOf(place, place) ? here : place)),
    ),
  ];
}

/** The place itself if it has a root or a companion workflow's work, else the projects below it, as in a monorepo. */
function projectsAt(place: string): string[] {
  if (findProject(place).roots.length > 0) return [place];
  if (new ItemIndex(new NodeFiles(place), [], ALL_WORKFLOWS).load().items.length > 0) return [place];
  if (place === homedir() || place === dirname(place)) return [];
  const found: string[] = [];
  let visited = 0;
  for (const { folder, roots } of searchForRoots(new NodeFiles(place), '', () => false)) {
    if (roots.length > 0) found.push(join(place, folder));
    if (++visited === SEARCHED_FOLDERS) break;
  }
  return found;
}

function namedProject(places: readonly string[], named: string): string {
  const start = resolve(places[0] ?? '', named);
  if (!isFolder(start)) throw new Refused({ message: t('{0} is not a folder.', start) });
  const { folder } = findProject(start);
  if (places.some((place) => isInside(place, folder) || isInWorktreeOf(place, folder))) return folder;
  throw new Refused({
    message: t(
      '{0} is outside what this server works in: {1}, with its git worktrees. For another project, ask the person to connect you there.',
      start,
      places.join(', '),
    ),
  });
}

function isInWorktreeOf(project: string, folder: string): boolean {
  return linkedWorktrees(project).some((top) => isInside(top, folder));
}
