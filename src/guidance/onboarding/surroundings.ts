// What setting up needs to know besides the root: the project's other documents, and the skills that will read it.
import { walkFiles } from '../../rules/code/code-files';
import { skillsIn, type Skill } from '../../workflows/onboarding/skills';
import type { CodeHistory, Pause } from '../../workspace/code-history';
import { exclusionOf } from '../../workspace/exclusion';
import { isMarkdown, type Files } from '../../workspace/files';
import { isRootName } from '../../workspace/roots';
import { Snapshot } from '../../workspace/snapshot';

const MOST_WALKED_FILES = 200_000;

export interface Host {
  readonly history: Pick<CodeHistory, 'files'>;
  /** The user's home folder, where skills may be installed. */
  readonly home: Files;
  readonly pause: Pause;
}

export interface Surroundings {
  /** The Markdown files outside every root, without what git ignores. */
  readonly documents: readonly string[];
  readonly skills: readonly Skill[];
}

export async function lookAround(files: Files, { history, home, pause }: Host): Promise<Surroundings> {
  const snapshot = new Snapshot(files);
  const paths = (await history.files()) ?? (await withoutGit(snapshot, pause));
  const isOwn = (path: string): boolean =>
    !path.split('/').some((part) => isRootName(part) || part === 'node_modules');
  return {
    // A skill's paths are its program, which is not ours to rewrite.
    documents: paths.filter(
      (path) => isMarkdown(path) && isOwn(path) && !/^\.[^/]+\/(?:skills|plugins)\//.test(path),
    ),
    skills: [...skillsIn(snapshot), ...skillsIn(new Snapshot(home), '~/')],
  };
}

/** Heeds the top .gitignore, apart from its exceptions: to pass over too much is the safe mistake. */
async function withoutGit(snapshot: Snapshot, pause: Pause): Promise<string[]> {
  const lines = snapshot.source('.gitignore').text.split(/\r?\n/);
  const isIgnored = exclusionOf(
    lines.filter((line) => /^[^\s#!]/.test(line)).map((line) => (/\/\S/.test(line) ? line : `**/${line}`)),
  );
  const unignored: Pick<Files, 'list'> = {
    list: (folder) => (folder !== '' && isIgnored(folder) ? [] : snapshot.list(folder)),
  };
  const paths: string[] = [];
  let count = 0;
  for (const path of walkFiles(unignored)) {
    if (isMarkdown(path) && !isIgnored(path)) paths.push(path);
    if (++count === MOST_WALKED_FILES) break;
    await pause();
  }
  return paths;
}
