import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { keysOf, memberOf } from '../../text/json/read';
import type { Place } from '../../workspace/problem';
import { placeIn, type JsonFile } from './json-file';

/** The convergence flags that every spec group has, in the order that work reaches them. */
export const REQUIRED_FLAGS = [
  'spec_complete',
  'investigation_converged',
  'challenger_converged',
  'all_acs_implemented',
  'all_tests_passing',
  'unifier_passed',
  'code_review_passed',
  'security_review_passed',
] as const;

export interface Flag {
  readonly key: string;
  /** Null for one that does not apply. */
  readonly value: boolean | null;
  readonly at: Place;
}

/** The flags as the manifest has them, in its order. */
export function flagsOf(manifest: JsonFile): Flag[] {
  const flags = memberOf(manifest.root, 'convergence');
  return keysOf(flags).flatMap((key) => {
    const node = memberOf(flags, key);
    if (node?.type !== 'boolean' && node?.type !== 'null') return [];
    return [
      { key, value: node.type === 'null' ? null : node.value === true, at: placeIn(manifest, flags, key) },
    ];
  });
}

export function flagLabel(key: string): string {
  const labels = new Map([
    ['spec_complete', t('Spec complete')],
    ['investigation_converged', t('Investigation converged')],
    ['challenger_converged', t('Challenge converged')],
    ['all_acs_implemented', t('All criteria implemented')],
    ['all_tests_passing', t('All tests passing')],
    ['unifier_passed', t('Spec, code and tests agree')],
    ['code_review_passed', t('Code review passed')],
    ['security_review_passed', t('Security review passed')],
    ['browser_tests_passed', t('Browser tests passed')],
    ['docs_generated', t('Documentation written')],
    ['completion_verification_passed', t('Completion verified')],
  ]);
  return labels.get(key) ?? oneLine(key);
}
