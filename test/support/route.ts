// A small project that follows route: a library's lending service.
import { under, type Tree } from './project';

export const SESSION = '.claude/context/session.json';
export const GROUP = '.claude/specs/groups/sg-holds';
export const MANIFEST = `${GROUP}/manifest.json`;
export const APPENDED =
  '{"timestamp": "2026-05-19T09:00:00+08:00", "workflow": "oneoff-spec", "cost": 1.50}\n';

export const pretty = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

export function manifest(review: string, work: string, more: object = {}): string {
  const known = { id: 'sg-holds', title: 'Hold a book', created_at: '2026-05-18T08:00:00Z' };
  return pretty({ ...known, review_state: review, work_state: work, ...more });
}

export function atomicSpec(id: string, title: string, status: string, ref = 'REQ-001'): string {
  return `---\nid: ${id}\ntitle: ${title}\nspec_group: sg-holds\nrequirements_refs: [${ref}]\nstatus: ${status}\n---\n`;
}

export function group(review: string, work: string, more: object = {}): Tree {
  return under(GROUP, {
    'manifest.json': manifest(review, work, more),
    'requirements.md': '# Holds\n\n### REQ-001: A reader can hold a lent book\n',
    'spec.md': '---\nid: sg-holds\nstatus: draft\n---\n\n# Holds\n\n## Goal\n\nReaders queue for a book.\n',
    'atomic/as-001-queue.md': atomicSpec('as-001', 'Keep a queue', 'implemented'),
    'as-002.md': atomicSpec('as-002', '通知下一位读者', 'pending'),
  });
}

export function session(phase: string | null, more: object = {}, workflow = 'oneoff-spec'): string {
  const work = { spec_group_id: 'sg-holds', workflow, current_phase: phase, objective: 'Let readers queue' };
  return pretty({
    version: '1.0.0',
    updated_at: '2026-05-19T10:00:00Z',
    active_work: phase === null ? null : work,
    phase_checkpoint: null,
    subagent_tasks: { in_flight: [], completed_this_session: [] },
    history: [],
    ...more,
  });
}

/** db ← api ← web ← e2e, generated a day ago. */
export function traces(highLevel: object = {}, config: object = {}): Tree {
  const lastGenerated = new Date(Date.now() - 86_400_000).toISOString();
  const modules = [
    { id: 'db', name: 'Loan Store', dependencies: [], dependents: ['api'] },
    { id: 'api', name: '借阅接口', dependencies: ['db'], dependents: ['web'] },
    { id: 'web', name: 'Web', dependencies: ['api'], dependents: ['e2e'] },
    { id: 'e2e', name: 'Journeys', dependencies: ['web'], dependents: [] },
  ];
  return under('.claude/traces', {
    'high-level.json': pretty({ generatedBy: 'tracer', lastGenerated, modules, ...highLevel }),
    'trace.config.json': pretty({
      version: 1,
      projectRoot: '.',
      globalExcludes: ['**/*.gen.ts'],
      modules: modules.map(({ id, name }) => ({ id, name, fileGlobs: [`src/${id}/**/*.{ts,tsx}`] })),
      ...config,
    }),
    'low-level/db.json': pretty({ files: [{ filePath: 'src/db/loans.ts', exports: [], imports: [] }] }),
  });
}
