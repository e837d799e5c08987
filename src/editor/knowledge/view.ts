import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { staleCommits } from '../../guidance/staleness';
import { typesToGroup } from '../../workflows/architecture/naming';
import {
  inShelfOrder,
  isStandingItem,
  shelfLabel,
  shelfOf,
  SHELVES,
  type Shelf,
} from '../../workflows/knowledge/types';
import type { Checker } from '../checks/checker';
import type { OpenProject } from '../projects/open-project';
import type { Projects } from '../projects/projects';
import { listRows } from '../views/long-list';
import { childRow, type Row } from '../views/row';
import { RowTree } from '../views/row-tree';
import { documentRow, registerRowColours } from './rows';

/** Listed even when empty, since their rows carry the commands that add one. */
const ESSENTIAL: readonly Shelf[] = ['requirement', 'architecture'];
/** A longer list starts folded, so that the groups below it stay in view. */
const MOST_UNFOLDED = 8;

/** Requirements, architecture, and notes by type. */
export class KnowledgeView extends RowTree {
  constructor(projects: Projects, checker: Checker) {
    super('stablehand.knowledge', projects);
    let shownStale = '';
    this.disposables.push(
      registerRowColours(),
      checker.onDidChange(() => {
        // It reports three times for each change, and only staleness shows here.
        const stale = JSON.stringify(
          projects.all.flatMap(({ checks }) => [...staleCommits(checks.problems)]),
        );
        if (stale !== shownStale) this.refresh();
        shownStale = stale;
      }),
    );
  }

  /** The rows bring their own tooltips. */
  override resolveTreeItem(shown: vscode.TreeItem): vscode.TreeItem {
    return shown;
  }

  protected override topRows(): Row[] {
    return this.rowsByRoot('', shelfRows);
  }
}

function shelfRows(parent: Row, project: OpenProject, root: string): Row[] {
  if (!project.roots.includes(root)) return [];
  const items = project.items.filter((item) => item.root === root && isStandingItem(item)).sort(inShelfOrder);
  const stale = staleCommits(project.checks.problems);
  return SHELVES.flatMap((shelf) => {
    const members = items.filter((item) => shelfOf(item) === shelf);
    if (members.length === 0 && !ESSENTIAL.includes(shelf)) return [];
    const staleCount = members.filter(({ path }) => stale.has(path)).length;
    const count = members.length === 0 ? t('none') : String(members.length);
    const isGroupable = shelf === 'architecture' && typesToGroup(project.snapshot(), root).length > 0;
    const children = (row: Row): Row[] =>
      listRows(row, members, (own, item) => documentRow(own, { project, item }, stale.get(item.path)));
    // The editor remembers a row's folding by its id, and a group must unfold when it gets its first document.
    return childRow(parent, members.length === 0 ? `${shelf} empty` : shelf, {
      label: shelfLabel(shelf),
      description: staleCount > 0 ? t('{0} · {1} stale', count, staleCount) : count,
      contextValue: `${shelf}Shelf${isGroupable ? ' groupable' : ''}`,
      expanded: members.length <= MOST_UNFOLDED,
      project,
      root,
      children: members.length === 0 ? undefined : children,
    });
  });
}
