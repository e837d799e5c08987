import { t } from '@vscode/l10n';
import { valueLabel } from '../../guidance/value-label';
import { lastModifiedFirst } from '../../system/modified';
import { canApprove } from '../../workflows/route/approve';
import { routeDetailsOf, tally, type Fact } from '../../workflows/route/details';
import { openCommand } from '../navigation';
import type { Target } from '../projects/open-project';
import type { KindLooks } from '../views/kind-look';
import { childRow, icon, type Row, type RowDetails } from '../views/row';

export const ROUTE_LOOKS: KindLooks = {
  'spec-group': {
    description: ({ status, steps }) =>
      joined(status && valueLabel(status), steps && t('{0} atomic specs', `${steps.done}/${steps.total}`)),
    flags: (item) => ({ approvable: canApprove(item) }),
    rows: detailRows,
    hides: ({ role }) => role === 'atomic-spec',
  },
  'active-work': {
    description: ({ next }) => next?.reason,
    flags: ({ next }) => ({ activeWork: next !== null }),
    rows: detailRows,
  },
  handoff: { description: ({ date }) => joined(date), listed: lastModifiedFirst },
  journal: {
    description: ({ status, date }) => joined(status && valueLabel(status), date),
    listed: (_, items) => items,
  },
};

function joined(...facts: readonly (string | undefined)[]): string {
  return facts.filter((fact) => fact).join(' · ');
}

/** The states, atomic specs and convergence flags of a spec group, or the facts of the active work. */
function detailRows(parent: Row, { project, item }: Target): Row[] {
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
