// When each citation was written. Not blame: rewording a line does not make its anchor new.
import { groupBy } from '../../text/group-by';
import type { Buffer } from 'node:buffer';
import {
  versionName,
  type CodeHistory,
  type Commit,
  type PathChange,
  type Pause,
} from '../../workspace/code-history';
import { ROOT_NAMES } from '../../workspace/roots';
import { Source } from '../../workspace/source';
import { citationsIn, type Citation } from './citations';

const MOST_VERSIONS = 200;

/** One commit's change to a document. */
export interface Revision {
  readonly commit: Commit;
  readonly before: Buffer | undefined;
  readonly after: Buffer | undefined;
}

export interface DocumentHistory {
  /** Undefined for a document that is not committed. */
  readonly committed: Buffer | undefined;
  /** Newest first, across renames. */
  readonly revisions: readonly Revision[];
}

export async function historiesOf(
  paths: readonly string[],
  history: CodeHistory,
  pause: Pause,
): Promise<Map<string, DocumentHistory>> {
  const changes = new Map(paths.map((path): [string, [Commit, PathChange][]] => [path, []]));
  const byFormerPath = new Map(changes);
  for (const commit of await history.changesTo(ROOT_NAMES)) {
    for (const change of commit.changes) {
      const found = byFormerPath.get(change.path);
      if (!found || found.length >= MOST_VERSIONS) continue;
      found.push([commit, change]);
      if (change.from !== undefined) byFormerPath.set(change.from, found);
    }
    await pause();
  }

  const versions = [...changes.values()]
    .flat()
    .flatMap(([, { before, after }]) => [before ?? [], after ?? []].flat());
  const contents = await history.contents([...paths.map((path) => versionName('HEAD', path)), ...versions]);
  const histories = new Map<string, DocumentHistory>();
  for (const [path, found] of changes) {
    const revisions = found.map(([commit, { before = '', after = '' }]) => ({
      commit,
      before: contents.get(before),
      after: contents.get(after),
    }));
    histories.set(path, { committed: contents.get(versionName('HEAD', path)), revisions });
  }
  return histories;
}

/** The commit that wrote each citation as it now stands. One that is not committed yet has none. */
export async function commitsOf(
  source: Source,
  citations: readonly Citation[],
  { committed, revisions }: DocumentHistory,
  pause: Pause,
): Promise<Map<Citation, Commit>> {
  const commits = new Map<Citation, Commit>();
  const sought = new Map(citations.map((citation) => [citation, keyOf(citation)]));
  for (const { commit, before, after } of [
    { commit: undefined, before: committed, after: source.bytes },
    ...revisions,
  ]) {
    if (sought.size === 0) break;
    if (after && before?.equals(after)) continue;
    const earlier = earlierKeys(citationsOf(before), citationsOf(after));
    for (const [citation, key] of sought) {
      // Absent from a version on another branch.
      if (!earlier.has(key)) continue;
      const former = earlier.get(key);
      if (former !== undefined) sought.set(citation, former);
      else if (sought.delete(citation) && commit) commits.set(citation, commit);
    }
    await pause();
  }
  return commits;
}

/** Held weakly, since citations keep a version's whole text alive, and the editor keeps the versions. */
const scanned = new WeakMap<Buffer, WeakRef<readonly Citation[]>>();

function citationsOf(content: Buffer | undefined): readonly Citation[] {
  if (!content) return [];
  const citations = scanned.get(content)?.deref() ?? citationsIn(new Source('.md', content).text);
  scanned.set(content, new WeakRef(citations));
  return citations;
}

function keyOf({ context, written }: Citation): string {
  return `${written}\n${context}`;
}

/**
 * For each citation of `after`, its key in `before`, or undefined if it is new. Lines that read alike pair up in
 * order, since re-pointing 12 to 15 and 15 to 18 leaves a 15 that is not the old one.
 */
function earlierKeys(
  before: readonly Citation[],
  after: readonly Citation[],
): Map<string, string | undefined> {
  const old = groupBy(before, ({ context }) => context);
  const fresh = groupBy(after, ({ context }) => context);
  const reworded = groupBy(
    before.filter(({ context }) => !fresh.has(context)),
    ({ written }) => written,
  );
  const keys = new Map<string, string | undefined>();
  for (const [context, group] of fresh) {
    const peers = old.get(context);
    group.forEach((citation, index) => {
      const candidates =
        peers?.length === group.length
          ? peers.slice(index, index + 1)
          : (peers ?? reworded.get(citation.written));
      const former = candidates?.find(({ written }) => written === citation.written);
      // Of two that read the same, the new one decides: that way nothing is moved twice.
      const isNew = keys.has(keyOf(citation)) && keys.get(keyOf(citation)) === undefined;
      keys.set(keyOf(citation), former && !isNew ? keyOf(former) : undefined);
    });
  }
  return keys;
}
