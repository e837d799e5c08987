import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { stringAt } from '../../text/json/read';
import { joinPath, relativePath } from '../../workspace/files';
import type { Item, ItemDocument } from '../../workspace/item';
import type { UnitLocation } from '../../workspace/item-index';
import { topOf } from '../../workspace/problem';
import type { Snapshot } from '../../workspace/snapshot';
import { agentStep, baseItem, closed, personStep, unknown, type State } from '../common/state';
import { dateOf } from '../common/unit';
import { readGroup, REVIEW_STATES, WORK_STATES, type Group } from './group';
import { manifestProblems, unknownState } from './group-problems';
import { flawOf, placeIn, type JsonFile } from './json-file';
import { GROUPS_FOLDER } from './layout';
import { specProblems } from './spec-problems';

/** A group, and the groups of its workstreams: folders in it that have a manifest of their own. */
export function readGroups(snapshot: Snapshot, location: UnitLocation): Item[] {
  if (!location.isFolder) return [];
  const workstreams = snapshot
    .list(location.path)
    .filter(({ isFolder, isLink }) => isFolder && !isLink)
    .flatMap(({ name }) => {
      const inner = { ...location, name, path: joinPath(location.path, name) };
      const group = readGroup(snapshot, inner.path);
      return group?.manifest ? [itemOf(snapshot, inner, group)] : [];
    });
  const group = readGroup(snapshot, location.path);
  if (!group || (!group.manifest && workstreams.length > 0)) return workstreams;
  const master = itemOf(snapshot, location, group);
  if (workstreams.length === 0) return [master];
  const documents = master.documents.filter(({ path }) => !workstreams.some((each) => each.path === path));
  return [
    { ...master, documents, links: workstreams.map(({ id }) => id) },
    ...workstreams.map((item) => ({ ...item, links: [master.id] })),
  ];
}

function itemOf(snapshot: Snapshot, location: UnitLocation, group: Group): Item {
  const { manifest, spec, requirements, atomicSpecs, flags, reviewState, workState } = group;
  const main = spec ?? requirements;
  const documents = documentsOf(snapshot, group);
  const item = baseItem({ kind: 'spec-group', location, main, state: stateOf(group), documents });
  const counted = flags.filter(({ value }) => value !== null);
  const passed = counted.filter(({ value }) => value).length;
  const done = atomicSpecs.filter(({ isClosed }) => isClosed).length;
  return {
    ...item,
    id: `spec-group/${relativePath(GROUPS_FOLDER, location.path)}`,
    title: oneLine(stringAt(manifest?.root, 'title') ?? item.title),
    at: topOf((main ?? manifest?.source)?.path ?? item.at.file),
    status: [reviewState, workState].filter((state) => state).join(' · ') || undefined,
    date: dateOf(stringAt(manifest?.root, 'created_at') ?? '') ?? item.date,
    steps: atomicSpecs.length > 0 ? { done, total: atomicSpecs.length } : undefined,
    problems: [...item.problems, ...(item.next ? specProblems(snapshot, group) : [])],
    checks: counted.length > 0 ? { passed, failed: 0, total: counted.length } : undefined,
  };
}

function documentsOf(snapshot: Snapshot, group: Group): ItemDocument[] {
  const named = [
    { path: group.requirements?.path, role: 'requirements' },
    { path: group.spec?.path, role: 'spec' },
    { path: group.manifest?.source.path, role: 'manifest' },
    ...group.atomicSpecs.map(({ path }) => ({ path, role: 'atomic-spec' })),
  ].flatMap(({ path, role }) => (path === undefined ? [] : [{ path, role, isFolder: false }]));
  const paths = new Set(named.map(({ path }) => path));
  const othersIn = (folder: string): ItemDocument[] =>
    snapshot.list(folder).flatMap(({ name, isFolder }) => {
      const path = joinPath(folder, name);
      if (isFolder && path === `${group.path}/atomic`) return othersIn(path);
      return name.startsWith('.') || paths.has(path) ? [] : [{ path, role: undefined, isFolder }];
    });
  return [...named, ...othersIn(group.path)];
}

function stateOf(group: Group): State {
  const { manifest } = group;
  if (!manifest) return unknown(t('This spec group has no manifest.json.'), topOf(group.path));
  const flaw = flawOf(manifest);
  if (flaw) return { ...unknown(flaw.message, flaw), problems: [flaw] };
  const state = phaseOf(group, manifest);
  return { ...state, problems: [...(state.problems ?? []), ...manifestProblems(group, manifest)] };
}

function phaseOf({ reviewState, workState, atomicSpecs, spec }: Group, manifest: JsonFile): State {
  const [review, work] = [
    placeIn(manifest, manifest.root, 'review_state'),
    placeIn(manifest, manifest.root, 'work_state'),
  ];
  const pending = atomicSpecs.find(({ isClosed }) => !isClosed);
  const implementing = (reason: string): State => ({
    phase: 'implement',
    next: agentStep('implement', t('Implement'), reason, pending ? topOf(pending.path) : work),
  });
  switch (workState) {
    case 'MERGED':
      return closed('done');
    case 'READY_TO_MERGE': {
      const reason = t('Code review and security review come before the merge');
      return { phase: 'merge', next: agentStep('review', t('Review the code'), reason, work) };
    }
    case 'VERIFYING': {
      const reason = t('The spec, the code and the tests are to be compared');
      return { phase: 'verify', next: agentStep('unify', t('Verify'), reason, work) };
    }
    case 'IMPLEMENTING':
      return implementing(
        pending ? t('{0} is next: {1}', pending.id, pending.title) : t('The implementation is under way'),
      );
    case 'PLAN_READY':
    case undefined:
      break;
    default:
      return unknown(unknownState('work_state', WORK_STATES), work);
  }
  const text = spec ? topOf(spec.path) : review;
  switch (reviewState) {
    case 'APPROVED':
      return implementing(t('The spec is approved, and the work has not started'));
    case 'REVIEWED':
      return {
        phase: 'approve',
        next: personStep('approve', t('Approve'), t('The spec awaits your approval'), text),
      };
    case 'DRAFT':
      return {
        phase: 'draft',
        next: agentStep('spec', t('Write the spec'), t('The spec is still a draft'), text),
      };
    default:
      return unknown(unknownState('review_state', REVIEW_STATES), review);
  }
}
