// What the method asks of each type of document. Rules and completion both read it.
import { SEVERITIES } from '../workflows/issue/severity';

export interface Schema {
  readonly required?: readonly string[];
  /** The method's words for a field. */
  readonly values?: Readonly<Partial<Record<string, readonly string[]>>>;
  /** The same, for the entries of a top-level list. */
  readonly entries?: Readonly<Partial<Record<string, Readonly<Partial<Record<string, readonly string[]>>>>>>;
  /** The field that repeats the name of the folder or file. */
  readonly name?: string;
}

const CONFIDENCE = ['high', 'medium', 'low'];
const STANDING = ['current', 'draft', 'outdated'];
const PATHS = ['standard', 'fast-track'];
const REVIEW: Schema = { values: { status: ['passed', 'changes-requested', 'blocked'] } };
const CHECKLIST = {
  steps: { status: ['pending', 'done'] },
  checks: { status: ['pending', 'passed', 'failed'] },
};

const SCHEMAS: Readonly<Partial<Record<string, Schema>>> = {
  'feature/intent': { name: 'feature', values: { status: ['draft'] } },
  'feature/design': {
    name: 'feature',
    required: ['feature', 'status', 'summary', 'tags'],
    values: { status: ['draft', 'approved'], execution_lane: ['quick', 'standard', 'goal'] },
  },
  'feature/checklist': { name: 'feature', entries: CHECKLIST },
  'feature/acceptance': { name: 'feature', values: { status: ['draft', 'passed', 'blocked'] } },
  'feature/design-review': REVIEW,
  'feature/review': REVIEW,
  'feature/qa': { values: { status: ['passed', 'failed', 'blocked'] } },
  'issue/report': {
    name: 'issue',
    required: ['status', 'severity'],
    values: { status: ['draft', 'confirmed'], severity: SEVERITIES, issue_path: PATHS },
  },
  'issue/analysis': {
    name: 'issue',
    required: ['status'],
    values: {
      status: ['draft', 'confirmed'],
      root_cause_type: ['logic', 'state-pollution', 'data-format', 'concurrency', 'config', 'missing-guard'],
    },
  },
  'issue/fix-note': { name: 'issue', values: { status: ['draft', 'fixed'], path: PATHS } },
  'issue/review': REVIEW,
  'refactor/scan': { name: 'refactor', values: { status: ['pending-user-selection', 'user-reviewed'] } },
  'refactor/refactor-design': {
    name: 'refactor',
    required: ['status'],
    values: { status: ['draft', 'approved'] },
  },
  'refactor/checklist': { name: 'refactor', entries: CHECKLIST },
  'roadmap/roadmap': {
    name: 'slug',
    required: ['status'],
    values: { status: ['active', 'paused', 'completed'] },
  },
  'roadmap/items': {
    name: 'roadmap',
    entries: {
      items: { status: ['planned', 'in-progress', 'done', 'dropped'], minimal_loop: ['true', 'false'] },
    },
  },
  'audit/index': { name: 'audit', values: { status: ['active', 'superseded'] } },
  'finding/finding': {
    name: 'audit',
    required: ['severity'],
    values: {
      status: ['open', 'fixed', 'dropped'],
      nature: ['bug', 'security', 'performance', 'maintainability', 'arch-drift'],
      severity: ['P0', 'P1', 'P2'],
      confidence: CONFIDENCE,
      suggested_action: ['cs-issue', 'cs-refactor'],
    },
  },
  requirement: { name: 'slug', required: ['pitch', 'status'], values: { status: STANDING } },
  architecture: { name: 'slug', required: ['status'], values: { status: STANDING } },
  'architecture/index': { values: { status: STANDING } },
  trick: { values: { type: ['pattern', 'library', 'technique'], status: ['active', 'superseded'] } },
  explore: {
    values: {
      type: ['question', 'module-overview', 'spike'],
      status: ['active', 'outdated'],
      confidence: CONFIDENCE,
    },
  },
  learning: { values: { track: ['pitfall', 'knowledge'] } },
  decision: {
    values: {
      category: ['tech-stack', 'architecture', 'constraint', 'convention'],
      status: ['active', 'superseded', 'deprecated'],
    },
  },
  lesson: { values: { status: ['observed', 'validated', 'retired'] } },
};

export function schemaOf(type: string): Schema {
  return SCHEMAS[type] ?? {};
}
