import type { RuleName } from './rule';

/** Route's readers find these, since most are in JSON files, which are no documents. */
export const ROUTE_RULE_NAMES: readonly RuleName[] = [
  { id: 'json-syntax', severity: 'error' },
  ...[
    'bad-manifest',
    'unapproved-spec',
    'unconverged-merge',
    'missing-spec-group',
    'unexplained-skip',
    'unknown-requirement',
  ].map((id): RuleName => ({ id, severity: 'warning' })),
];
