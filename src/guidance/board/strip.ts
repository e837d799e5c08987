// What stands above the board: open findings by severity, and each roadmap's progress.
import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { Unit } from '../../workflows/common/unit';
import { entriesOf, ROADMAP_ROLES } from '../../workflows/roadmap/entries';
import { isOpen, type Item } from '../../workspace/item';
import type { Snapshot } from '../../workspace/snapshot';
import { keyOf, markOf, progressOf } from '.';
import type { Mark, Progress } from './columns';
import { partsOf } from '../lookup';

export interface FindingCount {
  /** Empty for findings that name none. */
  readonly severity: string;
  readonly count: number;
}

export interface RoadmapSummary {
  readonly key: string;
  readonly name: string;
  readonly title: string;
  readonly phase: string;
  readonly progress: Progress | undefined;
  readonly mark: Mark | undefined;
}

function severityOf({ severity = '' }: Item): string {
  return /\bP\d\b/i.exec(severity)?.[0].toUpperCase() ?? severity;
}

function openFindings(items: readonly Item[]): Item[] {
  return items.filter((item) => item.kind === 'finding' && isOpen(item));
}

export function findingCounts(items: readonly Item[]): FindingCount[] {
  const counts = new Map<string, number>();
  for (const severity of openFindings(items).map(severityOf))
    counts.set(severity, (counts.get(severity) ?? 0) + 1);
  const order = ({ severity }: FindingCount): string => (/^P\d$/.test(severity) ? severity : `Z${severity}`);
  return Array.from(counts, ([severity, count]) => ({ severity, count })).sort((a, b) =>
    order(a).localeCompare(order(b)),
  );
}

/** The audits that have an open finding of this severity. */
export function auditsWith(items: readonly Item[], severity: string): Item[] {
  const findings = openFindings(items).filter((finding) => severityOf(finding) === severity);
  const keys = new Set(findings.map(({ root, parent = '' }) => keyOf({ root, id: parent })));
  return items.filter((item) => keys.has(keyOf(item)));
}

/** Open ones first. */
export function roadmapSummaries(snapshot: Snapshot, items: readonly Item[]): RoadmapSummary[] {
  const roadmaps = items.filter(({ kind }) => kind === 'roadmap');
  const parts = items.filter(({ kind }) => kind === 'roadmap-item');
  return roadmaps
    .sort((a, b) => Number(isOpen(b)) - Number(isOpen(a)))
    .map((roadmap) => {
      const { id, root, name, title, phase, problems } = roadmap;
      const own = partsOf(parts, { id, root });
      const hasTwin = roadmaps.some((other) => other.id === id && other.root !== root);
      return {
        key: keyOf(roadmap),
        name: hasTwin ? `${name} (${root})` : name,
        title,
        phase,
        progress: progressOf(roadmap),
        mark: markOf([
          ...problems,
          ...unknownDependencies(snapshot, roadmap),
          ...own.flatMap((part) => part.problems),
        ]),
      };
    });
}

/** An item is made anew when its files change, so what was found for it stays true. */
const checked = new WeakMap<Item, Mark[]>();

function unknownDependencies(snapshot: Snapshot, roadmap: Item): Mark[] {
  if (!roadmap.parts || !isOpen(roadmap)) return [];
  const known = checked.get(roadmap);
  if (known) return known;
  const entries = entriesOf(Unit.of(snapshot, roadmap, ROADMAP_ROLES));
  const slugs = new Set(entries.map(({ slug }) => slug));
  const marks = entries.flatMap(({ slug, dependsOn }) =>
    dependsOn
      .filter((name) => !slugs.has(name))
      .map((name): Mark => ({
        severity: 'error',
        message: oneLine(t('{0} depends on "{1}", which this roadmap does not have.', slug, name)),
      })),
  );
  checked.set(roadmap, marks);
  return marks;
}
