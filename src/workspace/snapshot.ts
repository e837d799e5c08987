import type { Buffer } from 'node:buffer';
import { t } from '@vscode/l10n';
import { FileError, fileName, isWithin, parentPath, type Files, type FolderEntry } from './files';
import { errorAt, topOf, type Problem } from './problem';
import { readSource, Source } from './source';

/** A project's files as one reading sees them: each is fetched on first use and then stays the same. */
export class Snapshot {
  private readonly sources = new Map<string, Source>();
  private readonly folders = new Map<string, readonly FolderEntry[]>();
  /** What was wrong with the folders looked at so far. */
  readonly folderProblems: Problem[] = [];

  constructor(
    private readonly files: Files,
    /** Answers for whatever `with` did not replace. */
    private readonly base?: Snapshot,
  ) {}

  list(folder: string): readonly FolderEntry[] {
    let entries = this.base?.list(folder) ?? this.folders.get(folder);
    if (!entries) this.folders.set(folder, (entries = this.fetchFolder(folder)));
    return entries;
  }

  entry(path: string): FolderEntry | undefined {
    const entries = this.list(parentPath(path));
    const name = fileName(path);
    let [low, high] = [0, entries.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((entries[middle]?.name ?? '') < name) low = middle + 1;
      else high = middle;
    }
    return entries[low]?.name === name ? entries[low] : undefined;
  }

  source(path: string): Source {
    let source = this.sources.get(path) ?? this.base?.source(path);
    if (!source) this.sources.set(path, (source = readSource(this.files, path)));
    return source;
  }

  /** The same project, as it would be with these files' contents. */
  with(contents: ReadonlyMap<string, Buffer>): Snapshot {
    const changed = new Snapshot(this.files, this.base ?? this);
    if (this.base) for (const [path, source] of this.sources) changed.sources.set(path, source);
    for (const [path, content] of contents) changed.sources.set(path, new Source(path, content));
    return changed;
  }

  /** Every file and folder looked at so far: what a result made from this snapshot depends on. */
  get touched(): string[] {
    return [...this.folders.keys(), ...this.sources.keys()];
  }

  get listedCount(): number {
    let count = 0;
    for (const entries of this.folders.values()) count += entries.length;
    return count;
  }

  listedOutside(path: string): number {
    let count = 0;
    for (const [folder, entries] of this.folders) if (!isWithin(folder, path)) count += entries.length;
    return count;
  }

  /** What was wrong with the files and folders looked at so far. */
  get problems(): Problem[] {
    const problems = [...this.folderProblems];
    for (const source of this.sources.values()) problems.push(...source.problems);
    return problems;
  }

  private fetchFolder(folder: string): readonly FolderEntry[] {
    try {
      return this.files.list(folder);
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      this.folderProblems.push(
        errorAt(topOf(folder), error.rule, t('This folder was not read: {0}', error.message)),
      );
      return [];
    }
  }
}
