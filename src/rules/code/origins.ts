// The code that each citation was written about, and where its file has gone since.
import type { Buffer } from 'node:buffer';
import { Version } from '../../text/follow-lines';
import { versionName, type CodeHistory, type Commit, type Pause } from '../../workspace/code-history';
import { Source } from '../../workspace/source';
import { fileOf, isMissing, type Code, type Located, type LocatedDocument, type Origin } from './anchors';
import type { Citation } from './citations';
import { CodeFiles, exactPaths, isInRoot } from './code-files';

export interface Dated {
  readonly document: LocatedDocument;
  readonly citation: Located;
  /** The commit that wrote it. */
  readonly commit: Commit;
}

interface Move {
  readonly time: number;
  readonly from: string;
  /** Undefined for a deletion. */
  readonly to: string | undefined;
}

/** Whether git can add anything to what the files show of this citation. */
export function needsOrigin({ isStanding }: LocatedDocument, citation: Located): boolean {
  if (citation.candidates.length > 0) return citation.lines.length > 0 && fileOf(citation) !== undefined;
  // Open work names files that it is about to delete.
  return isMissing(citation) || (isStanding && citation.path.includes('/'));
}

export async function originsOf(
  dated: readonly Dated[],
  code: Code,
  history: CodeHistory,
  pause: Pause,
): Promise<Map<Citation, Origin>> {
  const origins = new Map<Citation, Origin>();
  const plainNames = ({ document, citation, commit }: Dated): string[] =>
    (citation.candidates.length > 0 ? citation.candidates : exactPaths(document.source.path, citation.path))
      .filter((path) => !isInRoot(path))
      .map((path) => versionName(commit.id, path));
  const names = new Set<string>();
  for (const each of dated) {
    for (const name of plainNames(each)) names.add(name);
    await pause();
  }
  const contents = await history.contents([...names]);

  const strays: Dated[] = [];
  for (const each of dated) {
    const { citation } = each;
    const earlier = firstVersion(contents, plainNames(each));
    if (earlier) origins.set(citation, { earlier });
    if (citation.candidates.length > 0 ? !earlier : earlier !== undefined || isMissing(citation))
      strays.push(each);
    await pause();
  }
  if (strays.length === 0) return origins;

  // The one question that looks at the whole repository, so it is asked only when a file has gone astray.
  const oldest = strays.reduce((time, { commit }) => Math.min(time, commit.time), Infinity);
  const moves = await Moves.of(await history.removals(oldest), pause);
  const traced: { citation: Located; names: string[]; last: string | undefined }[] = [];
  for (const each of strays) {
    const paths = moves.pathsOf(each);
    traced.push({
      citation: each.citation,
      names: paths.map((path) => versionName(each.commit.id, path)),
      last: paths.at(-1),
    });
    await pause();
  }
  const former = await history.contents(traced.flatMap((each) => each.names));
  for (const { citation, names: tried, last } of traced) {
    const isRenamed = citation.candidates.length === 0 && last !== undefined && code.snapshot.entry(last);
    const earlier = origins.get(citation)?.earlier ?? firstVersion(former, tried);
    origins.set(citation, { earlier, renamedTo: isRenamed ? last : undefined });
    await pause();
  }
  return origins;
}

const versions = new WeakMap<Buffer, Version>();

function firstVersion(contents: ReadonlyMap<string, Buffer>, names: readonly string[]): Version | undefined {
  const content = names.map((name) => contents.get(name)).find((each) => each !== undefined);
  if (!content) return undefined;
  const version = versions.get(content) ?? new Version(new Source('', content).text);
  versions.set(content, version);
  return version;
}

/** Renames and deletions, oldest first. */
class Moves {
  private readonly byPath = new Map<string, Move[]>();
  private readonly order = new Map<Move, number>();
  private readonly removed = new CodeFiles();

  static async of(commits: readonly Commit[], pause: Pause): Promise<Moves> {
    const moves = new Moves();
    for (const { time, changes } of commits.toReversed()) {
      for (const { path, from } of changes) {
        moves.add({ time, from: from ?? path, to: from === undefined ? undefined : path });
        await pause();
      }
    }
    return moves;
  }

  private add(move: Move): void {
    this.order.set(move, this.order.size);
    if (!this.byPath.get(move.from)?.some(({ from }) => from === move.from)) this.removed.add(move.from);
    for (const path of [move.from, move.to ?? []].flat())
      this.byPath.set(path, [...(this.byPath.get(path) ?? []), move]);
  }

  /** The paths that a citation's file has had since it was written, in order. */
  pathsOf({ document, citation, commit }: Dated): string[] {
    const since = (path: string): Move[] =>
      (this.byPath.get(path) ?? []).filter(({ time }) => time >= commit.time);
    const rank = (move: Move): number => this.order.get(move) ?? 0;
    const present = fileOf(citation);
    if (present !== undefined) {
      const paths = [present];
      for (
        let before = Infinity, path = present, move;
        (move = since(path).findLast((each) => each.to === path && rank(each) < before));
      ) {
        [before, path] = [rank(move), move.from];
        paths.unshift(path);
      }
      return paths;
    }

    const exact = exactPaths(document.source.path, citation.path).filter((path) => this.byPath.has(path));
    const matches = exact.length > 0 ? exact : this.removed.matching(citation.path);
    const trails = matches.map((first) => {
      const paths = [first];
      for (
        let after = -1, path = first, move;
        (move = since(path).find((each) => each.from === path && rank(each) > after));
      ) {
        if (move.to === undefined) break;
        [after, path] = [rank(move), move.to];
        paths.push(path);
      }
      return paths;
    });
    // A bare name may match one file at several of its places, or different files.
    const isOneFile = new Set(trails.map((paths) => paths.at(-1))).size === 1;
    return isOneFile ? (trails[0] ?? []) : [];
  }
}
