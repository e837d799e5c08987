// The files of one spec group.
import { oneLine } from '../../text/display';
import { stringAt } from '../../text/json/read';
import { fileName, isMarkdown, joinPath, withoutExtension } from '../../workspace/files';
import type { Snapshot } from '../../workspace/snapshot';
import type { Source } from '../../workspace/source';
import { meaningIn, statusOf, titleOf } from '../common/document';
import { flagsOf, type Flag } from './flags';
import { jsonFile, type JsonFile } from './json-file';

export const REVIEW_STATES = ['DRAFT', 'REVIEWED', 'APPROVED'];
export const WORK_STATES = ['PLAN_READY', 'IMPLEMENTING', 'VERIFYING', 'READY_TO_MERGE', 'MERGED'];

const ATOMIC_ID = /^as-\d+/i;

export interface AtomicSpec {
  readonly id: string;
  readonly title: string;
  readonly status: string | undefined;
  /** Done, or dropped. */
  readonly isClosed: boolean;
  readonly path: string;
}

export interface Group {
  readonly path: string;
  readonly manifest: JsonFile | undefined;
  /** In upper case, with underscores. */
  readonly reviewState: string | undefined;
  readonly workState: string | undefined;
  readonly flags: readonly Flag[];
  readonly requirements: Source | undefined;
  readonly spec: Source | undefined;
  readonly atomicSpecs: readonly AtomicSpec[];
}

/** Undefined for a folder that is another tool's, or nobody's. */
export function readGroup(snapshot: Snapshot, path: string): Group | undefined {
  const manifest = jsonFile(snapshot, joinPath(path, 'manifest.json'));
  const isRoutes =
    manifest?.root && !manifest.fault
      ? /"(?:review|work)_state"|"id"\s*:\s*"sg-/.test(manifest.source.text)
      : fileName(path).startsWith('sg-') || /"(?:review|work)_state"/.test(manifest?.source.text ?? '');
  if (!isRoutes || snapshot.list(path).length === 0) return undefined;

  const document = (name: string): Source | undefined =>
    snapshot.entry(joinPath(path, name))?.isFolder === false
      ? snapshot.source(joinPath(path, name))
      : undefined;
  const state = (key: string): string | undefined =>
    oneLine(stringAt(manifest?.root, key) ?? '')
      .toUpperCase()
      .replace(/[ -]/g, '_') || undefined;
  return {
    path,
    manifest,
    reviewState: state('review_state'),
    workState: state('work_state'),
    flags: manifest ? flagsOf(manifest) : [],
    requirements: document('requirements.md'),
    spec: document('spec.md'),
    atomicSpecs: atomicSpecsOf(snapshot, path),
  };
}

function atomicSpecsOf(snapshot: Snapshot, group: string): AtomicSpec[] {
  const atomic = joinPath(group, 'atomic');
  return (snapshot.entry(atomic)?.isFolder ? [atomic, group] : [group])
    .flatMap((folder) =>
      snapshot
        .list(folder)
        .filter(({ name, isFolder }) => !isFolder && isMarkdown(name) && ATOMIC_ID.test(name))
        .map(({ name }) => atomicSpecOf(snapshot.source(joinPath(folder, name)))),
    )
    .sort((a, b) => a.id.localeCompare(b.id, 'en', { numeric: true }));
}

function atomicSpecOf(source: Source): AtomicSpec {
  const name = withoutExtension(fileName(source.path));
  return {
    id: ATOMIC_ID.exec(name)?.[0].toLowerCase() ?? name,
    title: oneLine(source.field('title') ?? titleOf(source) ?? name),
    status: statusOf(source),
    isClosed: ['finished', 'dropped'].includes(meaningIn(source)),
    path: source.path,
  };
}

/** Whether the work has gone past its plan. Then the work state counts, whatever the review state says. */
export function isUnderWay({ workState = '' }: Group): boolean {
  return WORK_STATES.indexOf(workState) > 0;
}
