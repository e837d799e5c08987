import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { checklist, markdown } from './documents';
import { Prose } from './prose';

type File = readonly [path: string, text: string];

interface Unit {
  readonly name: string;
  readonly slug: string;
  readonly index: number;
  readonly closed: boolean;
}

const seed = 2026;
const closedPercent = 90;

function* feature(prose: Prose, { name, slug, index, closed }: Unit): Generator<File> {
  const path = (role: string): string => `features/${name}/${slug}-${role}`;
  const fields = (status: string): Record<string, string> => ({ feature: name, status });
  const approved = closed || prose.chance(75);
  yield [path('design.md'), markdown(prose, 'feature-design', fields(approved ? 'approved' : 'draft'))];
  if (!approved) return;

  const progress = closed ? 'accepted' : prose.chance(50) ? 'implemented' : 'implementing';
  yield [path('checklist.yaml'), checklist(prose, name, progress)];
  if (!closed) return;

  yield [path('acceptance.md'), markdown(prose, 'feature-acceptance', fields('passed'))];
  if (index % 18 < 5) {
    for (const role of ['design-review', 'review', 'qa'] as const) {
      yield [path(`${role}.md`), markdown(prose, `feature-${role}`, fields('passed'))];
    }
  }
  if (index % 9 < 5) yield [path('evidence-pack.md'), markdown(prose, 'feature-evidence', { feature: name })];
}

function* issue(prose: Prose, { name, slug, closed }: Unit): Generator<File> {
  const path = (role: string): string => `issues/${name}/${slug}-${role}.md`;
  const reported = !closed || prose.chance(70);
  const confirmed = { issue: name, status: 'confirmed' };
  if (reported) {
    yield [path('report'), markdown(prose, 'issue-report', { ...confirmed, severity: `P${prose.below(4)}` })];
  }
  if (reported && prose.chance(38)) {
    yield [path('analysis'), markdown(prose, 'issue-analysis', { ...confirmed, root_cause_type: 'logic' })];
  }
  if (closed) {
    const fields = { issue: name, status: 'fixed', path: reported ? 'standard' : 'fast-track' };
    yield [path('fix-note'), markdown(prose, 'issue-fix', fields)];
  }
}

function* audit(prose: Prose, { name, index }: Unit): Generator<File> {
  const count = index % 3 === 0 ? 5 : 6;
  const fields = { audit: name, scope: 'src/', status: 'active', total_findings: count };
  yield [`audits/${name}/index.md`, markdown(prose, 'audit-index', fields)];
  for (let number = 1; number <= count; number++) {
    const nature = number % 2 === 0 ? 'bug' : 'performance';
    const status = prose.chance(closedPercent) ? 'resolved' : 'open';
    const finding = { audit: name, finding_id: `${nature}-0${number}`, nature, severity: 'P1', status };
    yield [`audits/${name}/finding-0${number}.md`, markdown(prose, 'audit-finding', finding)];
  }
}

function* decision(prose: Prose, { name, slug }: Unit): Generator<File> {
  const date = name.slice(0, 10);
  yield [
    `compound/${date}-decision-${slug}.md`,
    markdown(prose, 'decision', { date, slug, status: 'active' }),
  ];
}

/** What the largest known public project holds. */
const population = [
  { count: 137, filesOf: feature },
  { count: 78, filesOf: issue },
  { count: 6, filesOf: audit },
  { count: 44, filesOf: decision },
];

export function generateProject(folder: string, size: number): void {
  const prose = new Prose(seed);
  for (const { count, filesOf } of population) {
    for (let index = 0; index < count * size; index++) {
      const slug = `${prose.slug()}-${index}`;
      const unit = { name: `${prose.day()}-${slug}`, slug, index, closed: prose.chance(closedPercent) };
      for (const [path, text] of filesOf(prose, unit)) {
        const target = join(folder, '.codestable', path);
        mkdirSync(dirname(target), { recursive: true });
        writeFileSync(target, text);
      }
    }
  }
}
