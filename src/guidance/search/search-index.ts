import { isDocument } from '../../rules/documents';
import { isWithin, type Files } from '../../workspace/files';
import { Snapshot } from '../../workspace/snapshot';
import { entryOf, type Entry } from './entry';
import { holds } from './filter';
import { parseQuery } from './query';
import { Ranker } from './ranking';
import { Vocabulary } from './vocabulary';

export interface Hit {
  readonly entry: Entry;
  readonly score: number;
  /** For `snippetOf`. */
  readonly needles: readonly string[];
}

export interface Results {
  readonly best: readonly Hit[];
  readonly total: number;
}

/** Newest first. */
export function byDate(a: Entry, b: Entry): number {
  return a.date === b.date ? 0 : a.date < b.date ? 1 : -1;
}

/** Ranked search over the documents of a project's roots. It reads nothing before its first `update`. */
export class SearchIndex {
  private readonly entries = new Map<string, Entry>();
  private readonly vocabulary = new Vocabulary();
  /** Files and folders to read again. */
  private readonly stale: Set<string>;
  private ranker: Ranker | undefined;

  constructor(
    private readonly files: Files,
    roots: readonly string[],
    private readonly isExcluded: (path: string) => boolean = () => false,
  ) {
    this.stale = new Set(roots);
  }

  get isStale(): boolean {
    return this.stale.size > 0;
  }

  /** Takes a file or folder of a root. */
  invalidate(path: string): void {
    if (!path.includes('/.')) this.stale.add(path);
  }

  /** Yields after each file, so that a host can pause. It may be searched at any such moment. */
  *update(): Generator<void, void> {
    for (const path of this.stale) {
      this.stale.delete(path);
      if (isDocument(path)) this.read(path);
      else {
        for (const known of this.entries.keys()) if (isWithin(known, path)) this.stale.add(known);
        yield* this.list(path);
      }
      yield;
    }
  }

  /** Every term must match. With no term, the newest documents that pass the filters. */
  search(typed: string, most: number): Results {
    const ranker = (this.ranker ??= new Ranker([...this.entries.values()].sort(byDate), this.vocabulary));
    const { entries } = ranker;
    const { filters, terms } = parseQuery(typed, (key) => entries.some(({ fields }) => key in fields));
    const matches = terms.map((term) => ranker.match(term));
    const needles = matches.flatMap((match) => match.needles);
    const all = matches.map(({ scores }) => scores).sort((a, b) => a.size - b.size);

    const best: Hit[] = [];
    let total = 0;
    for (const at of (all[0] ?? entries).keys()) {
      const entry = entries[at];
      const sum = all.reduce((sofar, scores) => sofar + (scores.get(at) ?? NaN), all.length === 0 ? 1 : 0);
      if (!entry || Number.isNaN(sum) || !filters.every((filter) => holds(filter, entry.fields))) continue;
      total++;
      const score = sum * entry.weight;
      if (score <= (best[most - 1]?.score ?? 0)) continue;
      best.splice(best.findLastIndex((hit) => hit.score >= score) + 1, 0, { entry, score, needles });
      if (best.length > most) best.pop();
    }
    return { best, total };
  }

  private *list(folder: string): Generator<void, void> {
    for (const { name, isFolder, isLink } of new Snapshot(this.files).list(folder)) {
      const path = `${folder}/${name}`;
      if (name.startsWith('.') || (isFolder ? isLink : !isDocument(name)) || this.isExcluded(path)) continue;
      if (isFolder) yield* this.list(path);
      else this.stale.add(path);
    }
    yield;
  }

  private read(path: string): void {
    const old = this.entries.get(path);
    if (old) this.vocabulary.count(old.words, -1);
    this.entries.delete(path);
    this.ranker = undefined;

    const source = this.isExcluded(path) ? undefined : new Snapshot(this.files).source(path);
    if (!source || source.unreadable) return;
    const entry = entryOf(source);
    this.entries.set(path, entry);
    this.vocabulary.count(entry.words, 1);
  }
}
