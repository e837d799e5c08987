// Work as cards, and what moving one may do.
import { t } from '@vscode/l10n';
import { noteKind } from '../../workflows/epic/notes';
import { isOpen, newestFirst, waitingOn, type Item } from '../../workspace/item';
import { refuse, type Refusal } from '../../workspace/plan';
import type { Problem } from '../../workspace/problem';
import { isRootName } from '../../workspace/roots';
import { COLUMNS } from './columns';
import type { Card, CardKind, Column, Mark, Progress } from './columns';
import { cardKindsOf } from './kinds';
import { factsLabel, phaseLabel, progressLabel } from '../labels';

export function keyOf({ root, id }: Pick<Item, 'root' | 'id'>): string {
  return `${root}:${id}`;
}

/** What waits on the person comes first, then what is most severe; closed work is only newest first. */
export function cardsOf(items: readonly Item[]): Card[] {
  const several = new Set(items.map(({ root }) => root).filter(isRootName)).size > 1;
  const kinds = cardKindsOf(items);
  const roadmaps = roadmapsByFeature(items);
  return mostUrgentFirst(items).flatMap((item) => {
    const kind = cardKind(item, kinds);
    if (!kind) return [];
    const { id, root, title, phase, next, severity, date, tags = [] } = item;
    const key = keyOf(item);
    return {
      key,
      id,
      kind: kind.kind,
      kindLabel: kind.label,
      icon: kind.icon,
      root: several ? root : undefined,
      title,
      phase,
      column: columnOf(item, kind),
      targets: targetsOf(item, kind),
      next: next && { actor: next.actor, label: next.label, reason: next.reason },
      progress: next ? progressOf(item) : undefined,
      severity,
      date,
      tags,
      roadmap: roadmaps.get(key),
      facts: factsLabel(item),
      mark: cardMark(item),
    };
  });
}

/** Why a card that was shown in the phase `seen` cannot go to a column. Otherwise Advance decides. */
export function moveRefusal(item: Item, seen: string, to: Column): Refusal | undefined {
  if (item.phase !== seen)
    return refuse(t('{0} has moved to the phase "{1}" meanwhile.', item.name, phaseLabel(item.phase)));
  const kind = cardKind(item, cardKindsOf([item]));
  if (!kind || !item.next) return refuse(t('{0} is closed ({1}).', item.id, phaseLabel(item.phase)));
  if (targetsOf(item, kind).includes(to)) return undefined;
  return COLUMNS.indexOf(to) <= COLUMNS.indexOf(columnOf(item, kind))
    ? refuse(t('Work does not move back. To take back a gate, use Undo Last Action.'))
    : refuse(t('{0} moves one phase at a time. Its next step is: {1}.', item.name, item.next.label));
}

function cardKind({ kind, name }: Item, kinds: readonly CardKind[]): CardKind | undefined {
  const shownAs = kind === 'work' ? noteKind(name) : kind;
  return kinds.find((each) => each.kind === shownAs);
}

function columnOf({ kind, phase, next }: Item, as: CardKind): Column {
  if (!next) return 'closed';
  if (kind === 'work' && phase === 'active') return 'build';
  return COLUMNS.find((column) => as.phases[column]?.includes(phase)) ?? 'unknown';
}

function targetsOf(item: Item, kind: CardKind): Column[] {
  const column = columnOf(item, kind);
  const ahead = COLUMNS.slice(COLUMNS.indexOf(column) + 1).filter(
    (each) => each === 'closed' || kind.phases[each],
  );
  // Wherever a broken item is put, Advance leads to what must be repaired.
  if (column === 'unknown') return ahead;
  if (item.kind === 'work') return ahead.slice(-1);
  // The fast track skips the analysis.
  return ahead.slice(0, item.phase === 'report' ? 2 : 1);
}

function mostUrgentFirst(items: readonly Item[]): Item[] {
  const open = items.filter(isOpen).sort((a, b) => urgency(a) - urgency(b) || newestFirst(a, b));
  return [...open, ...items.filter((item) => !isOpen(item)).sort(newestFirst)];
}

/** Lower is sooner. Work without a severity stands between P2 and P3. */
function urgency(item: Item): number {
  const level = Number(/^P(\d)/i.exec(item.severity ?? '')?.[1] ?? 2.5);
  return (waitingOn(item) === 'person' ? 0 : 10) + level;
}

/** Either side may name the other. */
function roadmapsByFeature(items: readonly Item[]): Map<string, string> {
  const found = new Map<string, string>();
  for (const { id, root, kind, parent, links = [] } of items) {
    for (const link of links) {
      const name = /^roadmap-item\/([^/]+)\//.exec(link)?.[1];
      if (name !== undefined) found.set(keyOf({ root, id }), keyOf({ root, id: `roadmap/${name}` }));
      if (kind === 'roadmap-item' && parent)
        found.set(keyOf({ root, id: link }), keyOf({ root, id: parent }));
    }
  }
  return found;
}

export function progressOf(item: Item): Progress | undefined {
  const { phase, checks, steps, parts } = item;
  const label = progressLabel(item);
  const count =
    parts ?? (phase === 'accept' && checks?.total ? { done: checks.passed, total: checks.total } : steps);
  return count && label !== undefined ? { ...count, label } : undefined;
}

/** Its column says that the phase is unknown, so the card says why. */
function cardMark({ phase, next, problems }: Item): Mark | undefined {
  const mark = markOf(problems);
  return phase === 'unknown' && next ? { severity: mark?.severity ?? 'warning', message: next.reason } : mark;
}

/** The worst of them. */
export function markOf(problems: readonly Pick<Problem, 'severity' | 'message'>[]): Mark | undefined {
  for (const severity of ['error', 'warning'] as const) {
    const problem = problems.find((each) => each.severity === severity);
    if (problem) return { severity, message: problem.message };
  }
  return undefined;
}
