import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { nearest, withSuggestion } from '../../text/nearest';
import { inList } from '../../text/phrases';
import { isOpen, type Item } from '../../workspace/item';
import type { UnitLocation } from '../../workspace/item-index';
import { errorAt, topOf, type Problem } from '../../workspace/problem';
import type { Snapshot } from '../../workspace/snapshot';
import type { Source } from '../../workspace/source';
import { statusPlace } from '../common/document';
import { withApprovalReport } from '../common/reviews';
import {
  baseItem,
  closed,
  closedBy,
  optionalStep,
  personStep,
  unknown,
  unlessObstructed,
  type State,
} from '../common/state';
import { isLooseDocument, Unit } from '../common/unit';
import { findCycles } from './cycles';
import { entriesOf, holdOn, isPaused, openDependencies, ROADMAP_ROLES, type RoadmapEntry } from './entries';

export function readRoadmap(snapshot: Snapshot, location: UnitLocation): Item[] {
  if (!location.isFolder) {
    if (!isLooseDocument(location)) return [];
    const main = snapshot.source(location.path);
    return [
      baseItem({ kind: 'roadmap', location, main, state: unlessObstructed(stateOf(main, []), [main]) }),
    ];
  }
  const unit = new Unit(snapshot, location, ROADMAP_ROLES);
  const main = unit.get('roadmap') ?? unit.get('items');
  const listed = entriesOf(unit);
  const firsts = new Map(listed.toReversed().map((entry) => [entry.slug, entry]));
  const entries = listed.filter((entry) => firsts.get(entry.slug) === entry);
  const hold = holdOn(unit)?.message.replace(/[.。]$/, '');
  const parts = entries.map((entry) => partOf(location, entry, entryState(entry, entries, hold)));

  const found = main
    ? stateOf(main, parts)
    : unknown(t('This roadmap has neither its document nor its items file.'), topOf(location.path));
  const state = withApprovalReport(
    unlessObstructed(found, [main, unit.get('items')]),
    unit.get('approval-report'),
  );
  const item = baseItem({ kind: 'roadmap', location, main, state, documents: unit.documents });
  const repeated = listed.filter((entry) => entry.node && firsts.get(entry.slug) !== entry).map(repeatedSlug);
  const problems = [...item.problems, ...repeated, ...findCycles(entries).flatMap(cycleProblem)];
  const counts = { done: parts.filter((part) => !isOpen(part)).length, total: parts.length };
  return [{ ...item, problems, parts: parts.length > 0 ? counts : undefined }, ...parts];
}

function stateOf(main: Source, parts: readonly Item[]): State {
  const ended = closedBy(main);
  if (ended) return ended;
  const at = statusPlace(main);
  if (isPaused(main)) {
    return { phase: 'paused', next: optionalStep('resume', t('Resume'), t('It is paused'), at) };
  }
  const open = parts.filter(isOpen);
  if (parts.length > 0 && open.length === 0) {
    return {
      phase: 'active',
      next: personStep('complete', t('Complete roadmap'), t('Every item is closed'), at),
    };
  }
  const reason =
    parts.length === 0
      ? t('It lists no items')
      : open.length === 1
        ? t('1 item is open')
        : t('{0} items are open', open.length);
  return {
    phase: 'active',
    next: optionalStep('continue', t('Show the open items'), reason, open[0]?.at ?? at),
  };
}

function partOf(location: UnitLocation, entry: RoadmapEntry, state: State): Item {
  const { source, slug, feature } = entry;
  const { phase, next, problems = [] } = unlessObstructed(state, [source]);
  return {
    id: `roadmap-item/${location.name}/${slug}`,
    kind: 'roadmap-item',
    name: slug,
    root: location.root,
    path: source.path,
    title: entry.description ?? slug,
    phase,
    next,
    at: source.placeAt(entry.start),
    status: entry.status,
    parent: `roadmap/${location.name}`,
    documents: [],
    links: feature === undefined ? [] : [`feature/${feature}`],
    problems,
  };
}

/** `hold` is why the roadmap lets no item start. */
function entryState(entry: RoadmapEntry, entries: readonly RoadmapEntry[], hold: string | undefined): State {
  const { phase, feature } = entry;
  if (phase === 'done' || phase === 'dropped') return closed(phase);
  const at = entry.source.placeAt(entry.start);
  if (phase === 'unknown') {
    const status = oneLine(entry.status ?? '');
    const why = t('"{0}" is not planned, in-progress, done or dropped.', status);
    return unknown(withSuggestion(why, nearest(status, ['planned', 'in-progress', 'done', 'dropped'])), at);
  }
  if (phase === 'in-progress') {
    const next =
      feature === undefined
        ? optionalStep('continue', t('Show the item'), t('It is in progress'), at)
        : optionalStep(
            'open-feature',
            t('Open feature'),
            t('It is being built as {0}', oneLine(feature)),
            at,
          );
    return { phase, next };
  }
  if (hold !== undefined) return { phase, next: optionalStep('wait', t('Show the item'), hold, at) };
  const waiting = openDependencies(entry, entries);
  if (waiting.length === 0)
    return { phase, next: optionalStep('start', t('Start'), t('It is ready to start'), at) };
  return {
    phase,
    next: optionalStep('wait', t('Show the item'), t('It is blocked by {0}', oneLine(inList(waiting))), at),
  };
}

function repeatedSlug({ source, start, slug }: RoadmapEntry): Problem {
  return errorAt(
    source.placeAt(start),
    'repeated-slug',
    t('An earlier item is also called "{0}". Rename one.', slug),
  );
}

function cycleProblem(cycle: readonly RoadmapEntry[]): Problem[] {
  const [first] = cycle;
  if (!first) return [];
  const message = t(
    'These items depend on each other in a cycle: {0}. Remove one dependency.',
    [...cycle, first].map(({ slug }) => slug).join(' → '),
  );
  return [errorAt(first.source.placeAt(first.start), 'dependency-cycle', message)];
}
