import { t } from '@vscode/l10n';
import { phaseLabel, progressLabel } from '../../guidance/labels';
import { oneLine } from '../../text/display';
import { inList } from '../../text/phrases';
import { fieldsOf, holdOn, unitOf } from '../../workflows/roadmap/entries';
import { graphOf, type GraphNode } from '../../workflows/roadmap/graph';
import type { Item } from '../../workspace/item';
import { Refused } from '../failures';
import type { JsonOptions } from '../options';
import type { Session } from '../session';
import { alignedRows, print, printJson, say, styled, type Cell } from '../terminal';

export function printRoadmap({ project, index }: Session, roadmap: Item, { json }: JsonOptions): void {
  const unit = unitOf(project.snapshot(), roadmap);
  const { nodes, ready, chain, cycles } = graphOf(unit, index.items);
  for (const problem of unit.get('items')?.problems ?? [])
    say(new Refused({ ...problem, at: problem }).message);
  if (json) {
    const items = nodes.map(({ entry, feature, blockedBy, unknown }) => ({
      ...fieldsOf(entry),
      phase: entry.phase,
      feature: feature?.id ?? null,
      blockedBy,
      unknownDependencies: unknown,
    }));
    printJson({ id: roadmap.id, phase: roadmap.phase, items, ready, longestChain: chain, cycles });
    return;
  }
  const rows = nodes.map((node, position): Cell[] => [
    { text: String(position + 1), style: 'dim' },
    { text: node.entry.minimalLoop ? t('{0} (minimal loop)', node.entry.slug) : node.entry.slug },
    { text: phaseLabel(node.entry.phase) },
    ready.includes(node.entry.slug)
      ? { text: t('ready'), style: 'green' }
      : { text: standing(node), flexible: true },
    { text: node.entry.description ?? '', flexible: true },
  ]);
  const remarks = [
    nodes.length === 0 ? t('It lists no items') : undefined,
    holdOn(unit)?.message,
    chain.length > 0 ? t('Longest open chain: {0}', chain.join(' → ')) : undefined,
    ...cycles.map((cycle) => t('Cycle: {0}', [...cycle, ...cycle.slice(0, 1)].join(' → '))),
  ];
  const heading = t('{0} ({1})', styled('bold', oneLine(roadmap.title)), phaseLabel(roadmap.phase));
  print(
    [heading, ...alignedRows(rows), ...remarks.filter((each) => each !== undefined).map(oneLine)].join('\n'),
  );
}

function standing({ feature, blockedBy, unknown }: GraphNode): string {
  if (unknown.length > 0) return t('unknown dependency: {0}', inList(unknown));
  if (feature) return t('feature: {0}', inList([phaseLabel(feature.phase), progressLabel(feature)]));
  return blockedBy.length > 0 ? t('blocked by {0}', inList(blockedBy)) : '';
}
