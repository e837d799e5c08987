import { t } from '@vscode/l10n';
import type * as vscode from 'vscode';
import { phaseLabel, progressLabel } from '../../guidance/labels';
import { partsOf } from '../../guidance/lookup';
import { unitOf } from '../../workflows/roadmap/entries';
import { graphOf, type GraphNode, type RoadmapGraph } from '../../workflows/roadmap/graph';
import { isOpen, waitingOn } from '../../workspace/item';
import { ROOT_NAMES } from '../../workspace/roots';
import { command } from '../command-table';
import { lens } from '../lenses';
import { inert } from '../messages';
import { openCommand } from '../navigation';
import type { Target } from '../projects/open-project';
import type { Projects } from '../projects/projects';
import { registerSteadyLenses } from '../steady-lenses';

export function registerRoadmapLenses(projects: Projects): vscode.Disposable {
  const selector = { scheme: 'file', pattern: `**/{${ROOT_NAMES.join(',')}}/roadmap/*/*.{md,yaml,yml}` };
  return registerSteadyLenses(projects, selector, (uri) => {
    const found = projects.locate(uri);
    const item = found?.project.itemAt(found.path);
    return found && item?.kind === 'roadmap' ? lensesFor({ project: found.project, item }, found.path) : [];
  });
}

function lensesFor(roadmap: Target, path: string): vscode.CodeLens[] {
  const { project, item } = roadmap;
  const unit = unitOf(project.snapshot(), item);
  if (path !== unit.get('items')?.path && path !== unit.get('roadmap')?.path) return [];
  const graph = graphOf(unit, project.items);
  const top = [
    command(`$(type-hierarchy-sub)\u00A0${t('Show graph')}`, 'showRoadmap', roadmap),
    command(t('Add item'), 'addRoadmapItem', roadmap),
    ...(graph.ready.length > 0 ? [command(t('Start next'), 'startNext', roadmap)] : []),
  ];
  const parts = new Map(partsOf(project.items, item).map((part) => [part.name, part]));

  const onEntries = graph.nodes.flatMap((node) => {
    const { source, slug, start } = node.entry;
    const part = parts.get(slug);
    if (!part || source.path !== path || source.obstacle) return [];
    return offersFor({ project, item: part }, node, graph).map((each) =>
      lens(source.placeAt(start).line, each),
    );
  });
  return [...top.map((each) => lens(1, each)), ...onEntries];
}

function offersFor(
  target: Target,
  { entry, feature, blockedBy }: GraphNode,
  graph: RoadmapGraph,
): vscode.Command[] {
  const { project, item } = target;
  const offers: vscode.Command[] = [];
  if (graph.ready.includes(entry.slug)) offers.push(command(`$(play)\u00A0${t('Start')}`, 'advance', target));
  if (feature) {
    const progress = progressLabel(feature) ?? phaseLabel(feature.phase);
    offers.push(openCommand(t('Open feature ({0})', progress), project, feature.at));
    if (waitingOn(feature) === 'agent') offers.push(command(t('Send to agent'), 'sendToAgent', target));
  }
  if (blockedBy.length > 0) {
    const blocker = graph.nodes.find((node) => node.entry.slug === blockedBy[0])?.entry ?? entry;
    const title = inert(t('blocked by {0}', blockedBy.join(', ')));
    offers.push(openCommand(title, project, blocker.source.placeAt(blocker.start)));
  }
  if (isOpen(item)) offers.push(command(t('Edit'), 'editRoadmapItem', target));
  if (isOpen(item) && entry.node) offers.push(command(t('Drop'), 'drop', target));
  return offers;
}
