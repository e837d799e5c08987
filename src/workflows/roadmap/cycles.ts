import type { RoadmapEntry } from './entries';

/** Each dependency cycle once, as the path around it. Iterative, since a chain may be very long. */
export function findCycles(entries: readonly RoadmapEntry[]): RoadmapEntry[][] {
  const bySlug = new Map(entries.map((entry) => [entry.slug, entry]));
  const visits = new Map<RoadmapEntry, 'on-path' | 'finished'>();
  const cycles: RoadmapEntry[][] = [];

  for (const first of entries) {
    if (visits.has(first)) continue;
    const path = [{ entry: first, untried: [...first.dependsOn] }];
    visits.set(first, 'on-path');
    for (let top; (top = path.at(-1));) {
      const slug = top.untried.shift();
      const next = slug === undefined ? undefined : bySlug.get(slug);
      if (slug === undefined) {
        visits.set(top.entry, 'finished');
        path.pop();
      } else if (next && !visits.has(next)) {
        visits.set(next, 'on-path');
        path.push({ entry: next, untried: [...next.dependsOn] });
      } else if (next && visits.get(next) === 'on-path' && !cycles.some(([head]) => head === next)) {
        const walked = path.map(({ entry }) => entry);
        cycles.push(walked.slice(walked.indexOf(next)));
      }
    }
  }
  return cycles;
}

/** The shortest way round from `slug` to itself, were it to depend on `dependency`. */
export function cycleThrough(
  entries: readonly RoadmapEntry[],
  slug: string,
  dependency: string,
): string[] | undefined {
  const bySlug = new Map(entries.map((entry) => [entry.slug, entry]));
  // A map's iterator also visits what is added meanwhile, which makes it the queue.
  const paths = new Map([[dependency, [slug, dependency]]]);
  for (const [reached, path] of paths) {
    if (reached === slug) return path;
    for (const next of bySlug.get(reached)?.dependsOn ?? [])
      if (!paths.has(next)) paths.set(next, [...path, next]);
  }
  return undefined;
}
