import { TASK_RULE_IDS } from '../workflows/cadence/problems';
import { ARCHITECTURE_RULES } from './architecture';
import { AUDIT_RULES } from './audit';
import { CODE_RULES } from './code/names';
import { configRule } from './config';
import { FEATURE_RULES } from './feature';
import { FIELD_RULES } from './fields';
import { ISSUE_RULES } from './issue';
import { KNOWLEDGE_RULES } from './knowledge';
import { REFERENCE_RULES } from './references';
import { ROADMAP_RULES } from './roadmap';
import { ROUTE_RULE_NAMES } from './route';
import type { Rule, RuleName } from './rule';
import { SYNTAX_RULES } from './syntax';

/** A new kind of work adds its rules here. */
export const RULES: readonly Rule[] = [
  ...SYNTAX_RULES,
  ...FIELD_RULES,
  ...REFERENCE_RULES,
  ...FEATURE_RULES,
  ...ISSUE_RULES,
  ...ROADMAP_RULES,
  ...AUDIT_RULES,
  ...ARCHITECTURE_RULES,
  ...KNOWLEDGE_RULES,
  configRule(() => RULE_NAMES),
];

/** What reading a file or an item finds by itself. */
const FOUND_BY_READING: readonly RuleName[] = [
  ...ROUTE_RULE_NAMES,
  ...[
    'yaml-syntax',
    'repeated-key',
    'frontmatter',
    'conflict-markers',
    'yaml-limit',
    'encoding',
    'binary-file',
    'unreadable',
    'file-too-large',
    'root-too-large',
    'dependency-cycle',
    'repeated-slug',
  ].map((id): RuleName => ({ id, severity: 'error' })),
  ...[
    'unknown-phase',
    'unapproved-design',
    'accepted-with-open-steps',
    'missing-fix-note',
    'pending-approval',
    ...TASK_RULE_IDS,
  ].map((id): RuleName => ({ id, severity: 'warning' })),
];

export const RULE_NAMES: readonly RuleName[] = [...FOUND_BY_READING, ...RULES, ...Object.values(CODE_RULES)];
