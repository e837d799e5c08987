import { t } from '@vscode/l10n';
import { canDraft, canDrop, hasGate } from '../../guidance/actions';
import { factsLabel, phaseLabel, progressLabel } from '../../guidance/labels';
import { ownNextAction } from '../../guidance/next-action';
import { valueLabel } from '../../guidance/value-label';
import { truncate } from '../../text/display';
import { hasReport } from '../../workflows/issue/report';
import type { Item } from '../../workspace/item';
import type { Problem } from '../../workspace/problem';
import { isCommittable } from '../commands/commit';
import { pageFor } from '../commands/review';
import { openCommand } from '../navigation';
import type { OpenProject, Target } from '../projects/open-project';
import { titleWidth } from '../settings';
import { checklistRows } from './checklist-rows';
import { fileRow } from './file-rows';
import { lookOf } from './looks';
import { phaseIcon } from './phase-icons';
import { childRow, icon, makeRow, type Row, type RowDetails } from './row';

/** An item never changes, and after an edit nearly all are the ones from before. */
const known = new WeakMap<Item, { readonly width: number; readonly details: RowDetails }>();

/** The id leaves out where the row stands, so a row that moves to another group stays expanded. */
export function itemRow(parent: Row | undefined, target: Target, overrides: RowDetails = {}): Row {
  const { project, item } = target;
  const width = titleWidth();
  let made = known.get(item);
  if (made?.width !== width) known.set(item, (made = { width, details: detailsOf(target, width) }));
  return makeRow(parent, `${project.folder}:${item.root}:${item.id}`, { ...made.details, ...overrides });
}

function detailsOf(target: Target, width: number): RowDetails {
  const { project, item } = target;
  const look = lookOf(item.kind);
  const facts = [
    item.severity && valueLabel(item.severity),
    factsLabel(item) ?? progressLabel(item) ?? phaseLabel(item.phase),
    ownNextAction(item),
  ];
  const description = facts.filter((fact) => fact !== undefined).join(' · ');
  // A roadmap item has no files, and a finding's one file is what a click opens.
  const isLeaf =
    item.problems.length === 0 &&
    !item.parts &&
    !look.rows &&
    item.documents.every(({ path }) => path === item.path);
  return {
    label: truncate(shortTitle(item), width),
    description: (item.phase === 'unknown' ? undefined : look.description?.(item)) ?? description,
    accessibilityInformation: {
      label: [item.title, phaseLabel(item.phase), progressLabel(item), item.next?.reason]
        .filter((part) => part)
        .join(', '),
    },
    iconPath: phaseIcon(item),
    contextValue: contextOf(item),
    command: openCommand(t('Open'), project, item.at),
    children: isLeaf ? undefined : (row) => contentRows(row, target),
    project,
    root: item.root,
    item,
  };
}

/** Without the number that the row's place already gives. */
function shortTitle({ kind, title }: Item): string {
  return kind === 'finding' ? title.replace(/^(?:finding|发现|F)[\s-]*\d+\s*[:：.—-]?\s*(?=\S)/i, '') : title;
}

/** The words that the manifest's menus look for. */
function contextOf(item: Item): string {
  const actor = item.next?.actor;
  const flags = {
    item: true,
    ...lookOf(item.kind).flags?.(item),
    open: item.next !== null,
    advanceable: actor === 'person' || (hasGate(item) && item.next?.action !== 'wait'),
    decidable: actor === 'person' && hasGate(item) && pageFor(item) !== undefined,
    reviewable: pageFor(item) !== undefined,
    reportable: hasReport(item),
    committable: isCommittable(item),
    agentTurn: actor === 'agent',
    draftable: canDraft(item),
    droppable: canDrop(item),
    roadmap: item.kind === 'roadmap',
    activeRoadmap: item.kind === 'roadmap' && item.phase === 'active',
    roadmapItem: item.kind === 'roadmap-item',
    audit: item.kind === 'audit',
    finding: item.kind === 'finding',
  };
  return Object.entries(flags)
    .flatMap(([flag, holds]) => (holds ? [flag] : []))
    .join(' ');
}

function contentRows(row: Row, target: Target): Row[] {
  const { project, item } = target;
  const { rows, hides } = lookOf(item.kind);
  const parts = item.parts
    ? project.items.filter(({ parent, root }) => parent === item.id && root === item.root)
    : [];
  return [
    ...item.problems.map((problem, index) => problemRow(row, project, problem, index)),
    ...(rows?.(row, target) ?? []),
    ...item.documents.filter((each) => !hides?.(each)).map((each) => fileRow(row, project, each)),
    ...checklistRows(row, target),
    ...parts.map((part) => itemRow(row, { project, item: part })),
  ];
}

export function problemRow(parent: Row, project: OpenProject, problem: Problem, index: number): Row {
  const isError = problem.severity === 'error';
  return childRow(parent, `problem ${index}`, {
    label: problem.message,
    tooltip: `${problem.file}:${problem.line}\n${problem.message}`,
    iconPath: isError ? icon('error', 'list.errorForeground') : icon('warning', 'list.warningForeground'),
    command: openCommand(t('Open'), project, problem),
  });
}
