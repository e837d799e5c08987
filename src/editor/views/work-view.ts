import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { matchesFilter } from '../../guidance/lookup';
import { groupBy } from '../../text/group-by';
import { WORKFLOWS } from '../../workflows';
import type { Workflow } from '../../workflows/workflow';
import { isOpen, newestFirst, type Item } from '../../workspace/item';
import { shelvesOf } from '../../workspace/shelves';
import type { OpenProject, Target } from '../projects/open-project';
import type { Projects } from '../projects/projects';
import { fileRow, filesIn } from './file-rows';
import { itemRow, problemRow } from './item-rows';
import { listRows } from './long-list';
import { lookOf } from './looks';
import { childRow, icon, type Row } from './row';
import { RowTree } from './row-tree';

const MOST_UNFOLDED = 5;

/** All the work, by root and kind. */
export class WorkView extends RowTree {
  private query = '';

  constructor(projects: Projects) {
    super('stablehand.work', projects);
  }

  get filter(): string {
    return this.query;
  }

  set filter(query: string) {
    this.query = query.trim();
    this.view.description = this.query === '' ? undefined : `"${this.query}"`;
    void vscode.commands.executeCommand('setContext', 'stablehand.filtered', this.query !== '');
    this.refresh();
  }

  /** Selects an item's row, unfolding whatever hides it. */
  async reveal({ project, item }: Target): Promise<void> {
    const roots: (string | undefined)[] = [item.root, project.shownRootOf(item)];
    const search = (rows: readonly Row[]): Row | undefined => {
      for (const row of rows.filter((each) => each.project === project && roots.includes(each.root))) {
        if (row.item?.id === item.id) return row;
        const found = !row.item || row.item.id === item.parent ? search(this.getChildren(row)) : undefined;
        if (found) return found;
      }
      return undefined;
    };
    if (!search(this.getChildren())) this.filter = '';
    const row = search(this.getChildren());
    if (row) await this.view.reveal(row, { select: true, expand: true });
  }

  protected override topRows(): Row[] {
    // A filter has ids of its own, so that it shows its matches and leaves the usual folding alone.
    const rows = this.rowsByRoot(this.query === '' ? 'all:' : 'filtered:', this.rootRows.bind(this));
    this.view.message = this.query !== '' && rows.length === 0 ? t('Nothing matches the filter.') : undefined;
    return rows;
  }

  private rootRows(parent: Row, project: OpenProject, root: string): Row[] {
    const inRoot = project.items.filter((item) => project.shownRootOf(item) === root);
    const isRoot = project.roots.includes(root);
    const items = this.query === '' ? inRoot : wholesMatching(inRoot, this.query);
    const byKind = groupBy(items, ({ kind }) => kind);
    const groups = WORKFLOWS.flatMap((workflow) => {
      const members = byKind.get(workflow.kinds[0])?.sort(newestFirst) ?? [];
      return members.length > 0 || (workflow.essential && isRoot && this.query === '')
        ? [this.group(parent, project, workflow, members)]
        : [];
    });
    if (this.query !== '') return groups;
    const problems = project.index.problems.filter(({ file }) => file.split('/')[0] === root);
    return [
      ...problems.map((problem, index) => problemRow(parent, project, problem, index)),
      ...groups,
      ...(isRoot ? otherFiles(parent, project, root) : []),
    ];
  }

  private group(parent: Row, project: OpenProject, workflow: Workflow, members: readonly Item[]): Row {
    const { root } = parent;
    const [kind] = workflow.kinds;
    const shown = this.query === '' ? members.filter(isOpen) : members;
    const folded = this.query === '' ? members.filter((item) => !isOpen(item)) : [];
    const rowsOf = (row: Row, items: readonly Item[]): Row[] =>
      listRows(row, items, (own, item) => itemRow(own, { project, item }));
    const closedRow = (row: Row): Row =>
      childRow(row, 'closed', {
        label: t('Closed'),
        description: String(folded.length),
        iconPath: icon('archive'),
        project,
        root,
        children: (own) => rowsOf(own, folded),
      });

    const { listed } = lookOf(kind);
    const group = { label: workflow.label(), contextValue: `${kind}s`, project, root };
    if (listed)
      return childRow(parent, kind, {
        ...group,
        description: String(members.length),
        expanded: members.length <= MOST_UNFOLDED,
        children: (row) => rowsOf(row, listed(project.folder, members)),
      });

    const open = members.filter(isOpen).length;
    // The editor remembers a row's folding by its id, and a group must unfold when it gets open work.
    return childRow(parent, `${kind} ${open > 0 ? 'open' : 'idle'}`, {
      ...group,
      description: members.length === 0 ? t('none') : open > 0 ? t('{0} open', open) : t('all closed'),
      expanded: shown.length > 0 || members.length === 0,
      children:
        members.length === 0
          ? undefined
          : (row) => [...rowsOf(row, shown), ...(folded.length > 0 ? [closedRow(row)] : [])],
    });
  }
}

/** An audit or a roadmap stands for a part that matches. */
function wholesMatching(items: readonly Item[], query: string): Item[] {
  const ids = new Set(
    items.filter((item) => matchesFilter(item, query)).map(({ parent, id }) => parent ?? id),
  );
  return items.filter(({ id }) => ids.has(id));
}

/** Whatever else the root holds: nothing in it is hidden. */
function otherFiles(parent: Row, project: OpenProject, root: string): Row[] {
  const shelves = shelvesOf([root], WORKFLOWS).map(({ path }) => path);
  const others = filesIn(project, root).filter(({ path }) => !shelves.includes(path));
  const children = (row: Row): Row[] => others.map((document) => fileRow(row, project, document));
  return others.length === 0 ? [] : [childRow(parent, 'other', { label: t('Other files'), children })];
}
