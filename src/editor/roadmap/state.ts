import { t } from '@vscode/l10n';
import { phaseLabel, progressLabel } from '../../guidance/labels';
import { partsOf } from '../../guidance/lookup';
import type { FeatureProgress, RoadmapNode, RoadmapState } from '../../pages/roadmap';
import { oneLine } from '../../text/display';
import { nodeAt } from '../../text/yaml/nodes';
import { fieldsOf, holdOn, unitOf, type RoadmapUnit } from '../../workflows/roadmap/entries';
import { graphOf, type GraphNode, type RoadmapGraph } from '../../workflows/roadmap/graph';
import { isOpen, type Item } from '../../workspace/item';
import { errorAt, sortProblems, type Problem } from '../../workspace/problem';
import type { Target } from '../projects/open-project';

export function roadmapState({ project, item }: Target): RoadmapState {
  const unit = unitOf(project.snapshot(), item);
  const graph = graphOf(unit, project.items);
  const sources = [unit.get('roadmap'), unit.get('items')].filter((source) => source !== undefined);
  const parts = partsOf(project.items, item);
  const problems = [
    ...[...sources, item, ...parts].flatMap((each) => each.problems),
    ...unreadItems(unit),
    ...graph.nodes.flatMap(unknownDependencies),
  ];
  return {
    name: item.name,
    title: item.title,
    phase: item.phase,
    phaseLabel: phaseLabel(item.phase),
    files: unit.location.isFolder ? sources.map(({ path }) => path) : [item.path],
    hasItemsFile: unit.get('items') !== undefined,
    hold: holdOn(unit)?.message,
    completable: item.next?.action === 'complete',
    nodes: [...graph.nodes.map((node) => nodeOf(node, graph)), ...missingNodes(graph)],
    ready: graph.ready,
    chain: graph.chain,
    cycles: graph.cycles,
    problems: sortProblems(problems).map(({ file, line, message }) => ({ file, line, message })),
  };
}

function nodeOf(node: GraphNode, graph: RoadmapGraph): RoadmapNode {
  const { entry, feature, blockedBy, unknown } = node;
  const inCycle = graph.cycles.some((cycle) => cycle.includes(entry.slug));
  return {
    ...fieldsOf(entry),
    look: lookOf(node, graph),
    open: entry.phase !== 'done' && entry.phase !== 'dropped',
    blockedBy,
    feature: feature && progressOf(feature),
    faults: [...(inCycle ? [t('in a cycle')] : []), ...(unknown.length > 0 ? [t('unknown dependency')] : [])],
    at: entry.source.placeAt(entry.start),
  };
}

function lookOf({ entry, feature, blockedBy }: GraphNode, { ready }: RoadmapGraph): RoadmapNode['look'] {
  if (entry.phase !== 'planned') return entry.phase;
  if (feature) return 'started';
  return blockedBy.length > 0 ? 'blocked' : ready.includes(entry.slug) ? 'ready' : 'planned';
}

function progressOf(feature: Item): FeatureProgress {
  const { name, phase, steps, checks, next } = feature;
  const total = (steps?.total ?? 0) + (checks?.total ?? 0);
  const share = total === 0 ? undefined : ((steps?.done ?? 0) + (checks?.passed ?? 0)) / total;
  return {
    name,
    label: [phaseLabel(phase), progressLabel(feature)].filter((part) => part).join(' · '),
    share: isOpen(feature) ? share : undefined,
    next: next?.reason,
  };
}

function missingNodes({ nodes }: RoadmapGraph): RoadmapNode[] {
  const wanted = new Map(
    nodes.flatMap(({ entry, unknown }) => unknown.map((slug) => [slug, entry] as const)),
  );
  return [...wanted].map(([slug, { source, start }]) => ({
    slug,
    description: t('This roadmap has no item "{0}".', oneLine(slug)),
    notes: '',
    look: 'missing',
    open: false,
    dependsOn: [],
    blockedBy: [],
    minimalLoop: false,
    feature: undefined,
    faults: [],
    at: source.placeAt(start),
  }));
}

function unknownDependencies({ entry, unknown }: GraphNode): Problem[] {
  const at = entry.source.placeAt(nodeAt(entry.node, 'depends_on')?.start ?? entry.start);
  return unknown.map((slug) =>
    errorAt(
      at,
      'unknown-dependency',
      t('{0} depends on "{1}", which this roadmap does not have.', entry.slug, oneLine(slug)),
    ),
  );
}

/** Valid YAML of another shape, which would otherwise look like an empty roadmap. */
function unreadItems(unit: RoadmapUnit): Problem[] {
  const source = unit.get('items');
  if (!source?.data) return [];
  const list =
    source.data.kind === 'map'
      ? (nodeAt(source.data, 'items') ?? nodeAt(source.data, 'sub_features'))
      : source.data;
  if (!list || (list.kind === 'text' && list.value === '')) return [];
  const strays =
    list.kind === 'list' && list !== source.data ? list.items.filter(({ kind }) => kind !== 'map') : [list];
  const message = t('This is not read. "items" must be a list whose entries each have a "slug".');
  return strays.map(({ start }) => errorAt(source.placeAt(start), 'item-shape', message));
}
