// What the command line says about the impact of a change.
// Scripts rely on these fields: add to them, never change them.
import { sizeAdvice, type Impact } from '../workflows/route/impact';
import type { Json } from './json';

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
