// What the command line and MCP say about route. Scripts rely on these fields: add to them, never change them.
import { routeDetailsOf } from '../workflows/route/details';
import { sizeAdvice, type Impact } from '../workflows/route/impact';
import type { Item } from '../workspace/item';
import type { Snapshot } from '../workspace/snapshot';
import type { Json } from './json';

/** Undefined for an item of another kind. */
export function routeJson(snapshot: Snapshot, item: Item): Json | undefined {
  const details = routeDetailsOf(snapshot, item);
  if (!details) return undefined;
  const facts = Object.fromEntries(details.facts.map(({ key, value }) => [key, value]));
  if (item.kind !== 'spec-group') return facts;
  return {
    ...facts,
    convergence: Object.fromEntries(details.flags.map(({ key, done }) => [key, done])),
    atomic_specs: details.atomicSpecs.map(({ key, label, value, done, at }) => ({
      id: key,
      title: label,
      status: value ?? null,
      done,
      path: at.file,
    })),
  };
}

export function impactJson(impact: Impact): Json {
  const { modules, traces, reason, unmatched, depth } = impact;
  const ids = modules.map(({ id }) => id);
  const context = {
    affected_modules: ids,
    recommended_trace_reads: modules.flatMap(({ trace }) => trace ?? []),
    dependency_depth: depth,
  };
  return {
    modules: ids,
    reached: modules.map(({ id, name, depth, via }) => ({ id, name, depth, via: via ?? null })),
    unmatched,
    traces,
    reason: reason ?? null,
    advice: sizeAdvice(impact) ?? null,
    trace_context: traces === 'trusted' ? context : undefined,
  };
}
