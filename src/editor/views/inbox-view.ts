import { t } from '@vscode/l10n';
import * as vscode from 'vscode';
import { hasGate } from '../../guidance/actions';
import { inboxOf } from '../../guidance/inbox';
import { newestFirst, type Actor } from '../../workspace/item';
import { pageFor, reviewCommand } from '../commands/review';
import { openCommand } from '../navigation';
import type { Target } from '../projects/open-project';
import type { Projects } from '../projects/projects';
import { askRow } from '../router/row';
import { itemRow } from './item-rows';
import { listRows } from './long-list';
import { makeRow, type Row } from './row';
import { RowTree } from './row-tree';

/** What waits on the person, then what is ready for the agent. It also keeps the count of decisions on show. */
export class InboxView extends RowTree {
  readonly statusBar = vscode.window.createStatusBarItem(
    'stablehand.decisions',
    vscode.StatusBarAlignment.Left,
  );

  constructor(projects: Projects) {
    super('stablehand.inbox', projects);
    this.statusBar.name = t('Stablehand decisions');
    this.statusBar.command = 'stablehand.inbox.focus';
    this.disposables.push(this.statusBar);
  }

  protected override topRows(): Row[] {
    const groups = [
      ...this.group('person', t('Needs your decision')),
      ...this.group('agent', t('Ready for the agent')),
    ];
    // Without rows the welcome shows, which asks the same.
    return groups.length > 0 ? [askRow(), ...groups] : [];
  }

  protected override refresh(): void {
    super.refresh();
    const count = this.waitingOn('person').length;
    const tooltip = count === 1 ? t('1 decision waits for you') : t('{0} decisions wait for you', count);
    this.view.badge = { value: count, tooltip };
    this.statusBar.text = `$(inbox) ${count === 1 ? t('1 decision') : t('{0} decisions', count)}`;
    this.statusBar.tooltip = tooltip;
    if (count > 0) this.statusBar.show();
    else this.statusBar.hide();
  }

  private waitingOn(actor: Actor): Target[] {
    return this.projects.all
      .flatMap((project) => inboxOf(project.items, actor).map((item) => ({ project, item })))
      .sort((a, b) => newestFirst(a.item, b.item));
  }

  private group(actor: Actor, label: string): Row[] {
    const targets = this.waitingOn(actor);
    const children = (row: Row): Row[] => listRows(row, targets, this.entry.bind(this));
    return targets.length === 0
      ? []
      : [makeRow(undefined, actor, { label, description: String(targets.length), expanded: true, children })];
  }

  private entry(parent: Row, target: Target): Row {
    const { project, item } = target;
    const where = this.projects.all.length > 1 ? [project.label] : [];
    const description = [item.next?.label, item.next?.reason, ...where].join(' · ');
    return itemRow(parent, target, {
      description,
      children: undefined,
      command:
        (hasGate(item) || item.next?.action === 'triage') && pageFor(item)
          ? reviewCommand(t('Review'), project, item)
          : openCommand(t('Open'), project, (item.next ?? item).at),
    });
  }
}
