// What the tree and `show` say about an item of route, beyond what every item has.
import { t } from '@vscode/l10n';
import { memberOf } from '../../text/json/read';
import type { Item } from '../../workspace/item';
import { topOf, type Place } from '../../workspace/problem';
import type { Snapshot } from '../../workspace/snapshot';
import type { Particular } from '../workflow';
import { flagLabel } from './flags';
import { readGroup, type Group } from './group';
import { placeIn } from './json-file';
import { readSession, type Session } from './session';

export interface Fact extends Particular {
  readonly at: Place;
}

export interface Details {
  readonly facts: readonly Fact[];
  readonly atomicSpecs: readonly Fact[];
  readonly flags: readonly Fact[];
}

/** Undefined for an item of another kind. */
export function routeDetailsOf(snapshot: Snapshot, { kind, path }: Item): Details | undefined {
  const group = kind === 'spec-group' ? readGroup(snapshot, path) : undefined;
  const session = kind === 'active-work' ? readSession(snapshot) : undefined;
  return group
    ? groupDetails(group)
    : session && { facts: sessionFacts(session), atomicSpecs: [], flags: [] };
}

/** Such as "2/5", leaving out those that do not apply. */
export function tally(facts: readonly Fact[]): string {
  return `${facts.filter(({ done }) => done).length}/${facts.filter(({ done }) => done !== null).length}`;
}

function groupDetails({ manifest, reviewState, workState, atomicSpecs, flags }: Group): Details {
  const states = [
    { key: 'review_state', label: t('Review state'), value: reviewState },
    { key: 'work_state', label: t('Work state'), value: workState },
  ];
  return {
    facts: states.flatMap((state) =>
      manifest && state.value ? [{ ...state, at: placeIn(manifest, manifest.root, state.key) }] : [],
    ),
    atomicSpecs: atomicSpecs.map(({ id, title, status, isClosed, path }) => ({
      key: id,
      label: title,
      value: status,
      done: isClosed,
      at: topOf(path),
    })),
    flags: flags.map(({ key, value, at }) => ({
      key,
      label: flagLabel(key),
      value: value === null ? t('does not apply') : undefined,
      done: value,
      at,
    })),
  };
}

function sessionFacts(session: Session): Fact[] {
  const { work, root } = session;
  if (!work) return [];
  const checkpoint = memberOf(root, 'phase_checkpoint');
  const fact = (key: string, label: string, value: string | undefined, object = work.node): Fact[] =>
    value === undefined ? [] : [{ key, label, value, at: placeIn(session, object, key) }];
  return [
    ...fact('spec_group_id', t('Spec group'), work.group),
    ...fact('workflow', t('Workflow'), work.workflow),
    ...fact('current_phase', t('Phase'), work.phase),
    ...fact('updated_at', t('Last updated'), work.updatedAt, root),
    ...fact('next_actions', t('Noted as next'), work.nextActions.join('; ') || undefined, checkpoint),
  ];
}
