import { t } from '@vscode/l10n';
import { lastModifiedFirst } from '../../system/modified';
import { canApprove } from '../../workflows/route/approve';
import { routeDetailsOf, tally, type Fact } from '../../workflows/route/details';
import type { Workflow } from '../../workflows/workflow';
import type { Item } from '../../workspace/item';
import { openCommand } from '../navigation';
import type { OpenProject, Target } from '../projects/open-project';
import { childRow, icon, type Row, type RowDetails } from '../views/row';

/** What a row of route says beside its title, in place of the usual facts. */
export function routeDescription({ kind, phase, status, date, steps, next }: Item): string | undefined {
  const specs = steps && t('{0} atomic specs', `${steps.done}/${steps.total}`);
  const facts = new Map([
    ['spec-group', [status, specs]],
    ['active-work', [next?.reason]],
    ['handoff', [date]],
    ['journal', [status, date]],
  ]).get(kind);
  return phase === 'unknown' ? undefined : facts?.filter((fact) => fact).join(' · ');
}

/** The words that the manifest's menus look for. */
export function routeFlags(item: Item): Record<string, boolean> {
  return { activeWork: item.kind === 'active-work' && item.next !== null, approvable: canApprove(item) };
}

/** The states, atomic specs and convergence flags of a spec group, or the facts of the active work. */
export function routeRows(parent: Row, { project, item }: Target): Row[] {
  const details = routeDetailsOf(project.snapshot(), item);
  if (!details) return [];
  const factRow = (row: Row, fact: Fact, looks: RowDetails): Row =>
    childRow(row, `${fact.key} ${fact.at.file}`, {
      label: fact.label,
      description: fact.value,
      tooltip: [fact.key, fact.label, fact.value].filter((line) => line).join('\n'),
      command: openCommand(t('Open'), project, fact.at),
      ...looks,
    });
  const listRow = (key: string, facts: readonly Fact[], looks: RowDetails): Row[] => {
    const children = (row: Row): Row[] => facts.map((fact) => factRow(row, fact, tickOf(fact)));
    return facts.length === 0
      ? []
      : [childRow(parent, key, { description: tally(facts), children, ...looks })];
  };
  const atomicSpecs = details.atomicSpecs.map((spec) => ({ ...spec, label: `${spec.key} ${spec.label}` }));
  return [
    ...details.facts.map((fact) => factRow(parent, fact, { iconPath: icon('info') })),
    ...listRow('atomic', atomicSpecs, {
      label: t('Atomic specs'),
      iconPath: icon('list-ordered'),
      expanded: item.phase === 'implement',
    }),
    ...listRow('convergence', details.flags, {
      label: t('Convergence'),
      iconPath: icon('checklist'),
      expanded: item.phase === 'verify' || item.phase === 'merge',
    }),
  ];
}

function tickOf({ label, done }: Fact): RowDetails {
  const [iconPath, state] = done
    ? [icon('pass', 'testing.iconPassed'), t('done')]
    : done === null
      ? [icon('dash', 'disabledForeground'), t('does not apply')]
      : [icon('circle-large-outline'), t('open')];
  return { iconPath, accessibilityInformation: { label: `${label}, ${state}` } };
}

/** Handoffs and journal entries are neither open nor closed, so their group is one plain list. */
export function recordsRow(
  parent: Row,
  { project, workflow, members }: { project: OpenProject; workflow: Workflow; members: readonly Item[] },
  rowOf: (parent: Row, target: Target) => Row,
): Row {
  const [kind] = workflow.kinds;
  const inOrder = (): readonly Item[] =>
    kind === 'handoff' ? lastModifiedFirst(project.folder, members) : members;
  return childRow(parent, kind, {
    label: workflow.label(),
    description: String(members.length),
    contextValue: `${kind}s`,
    expanded: members.length <= 5,
    project,
    root: parent.root,
    children: (row) => inOrder().map((item) => rowOf(row, { project, item })),
  });
}
