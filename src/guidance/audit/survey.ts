// A project's code, as far as choosing the scope of an audit needs it.
import { t } from '@vscode/l10n';
import { CodeFiles, isInRoot, isSourceCode, walkFiles } from '../../rules/code/code-files';
import { codeReferencesIn } from '../../text/code-references';
import { isPathLike, termsOf } from '../../workflows/audit/scope';
import type { Churn } from '../../workspace/churn';
import type { CodeHistory, Pause } from '../../workspace/code-history';
import { exclusionOf } from '../../workspace/exclusion';
import { isMarkdown, parentPath, type Files } from '../../workspace/files';
import { newestFirst, type Item } from '../../workspace/item';
import { Snapshot } from '../../workspace/snapshot';

const MOST_FILES = 200_000;
const MOST_SEARCHED = 5000;
const RECENT_ISSUES = 10;
const SUGGESTED = 4;
const LARGE_SCOPE = 200;
const FILLER =
  /^(?:the|and|for|that|this|with|from|are|was|has|have|not|all|code|files?|related|about|scan|audit|users?|相关|有关|代码|最近|用户|扫描|审计|一下)$/;

export interface SurveyHost {
  readonly files: Files;
  readonly history: Pick<CodeHistory, 'files'>;
  readonly churn: Churn;
  readonly pause: Pause;
}

export interface Suggestion {
  readonly folder: string;
  readonly reason: string;
}

export class Survey {
  private constructor(
    private readonly host: SurveyHost,
    private readonly paths: readonly string[],
    private readonly commits: readonly (readonly string[])[],
  ) {}

  static async of(host: SurveyHost): Promise<Survey> {
    const [listed, commits] = await Promise.all([host.history.files(), host.churn.recentChanges()]);
    const paths: string[] = [];
    for (const path of listed?.length ? listed : walkFiles(new Snapshot(host.files))) {
      if (!isInRoot(path) && !path.endsWith('/') && paths.push(path) === MOST_FILES) break;
      await host.pause();
    }
    return new Survey(host, paths, commits);
  }

  /** A term that names no path is words: source files that have one in their path, or the whole term in their text. */
  async filesIn(scope: string): Promise<string[]> {
    const found = new Set<string>();
    const keywords: string[] = [];
    for (const term of termsOf(scope)) {
      const named = await this.where(exclusionOf(/^[^/*.]*[*.][^/]*$/.test(term) ? [`**/${term}`] : [term]));
      for (const path of named) found.add(path);
      if (named.length === 0 && !isPathLike(term)) keywords.push(term.toLowerCase());
    }
    if (keywords.length === 0) return [...found];

    const words = keywords.flatMap(wordsIn).filter((word) => !FILLER.test(word));
    let searched = 0;
    const mentions = (path: string): boolean => {
      if (words.some((word) => path.toLowerCase().includes(word))) return true;
      const text =
        ++searched > MOST_SEARCHED ? '' : new Snapshot(this.host.files).source(path).text.toLowerCase();
      return keywords.some((keyword) => text.includes(keyword));
    };
    for (const path of await this.where((each) => isSourceCode(each) && mentions(each))) found.add(path);
    return [...found];
  }

  /** What the person should know about a scope with these files. */
  adviceOn(files: readonly string[]): string[] {
    if (files.length === 0) return [t('No file matches this scope, so the agent has to find them.')];
    if (files.length <= LARGE_SCOPE) return [];
    return files.filter(isSourceCode).length === this.paths.filter(isSourceCode).length
      ? [t('This is all the code of the repository. A narrower scope gives better findings.')]
      : [t('That is a lot for one audit. A narrower scope gives better findings.')];
  }

  /** Those of the files that changed most, each with its number of commits. */
  hotSpots(files: readonly string[]): [path: string, commits: number][] {
    const wanted = new Set(files.filter(isSourceCode));
    return ranked(this.commits.map((paths) => paths.filter((path) => wanted.has(path)))).filter(
      ([, count]) => count > 1,
    );
  }

  /** The folders that changed most, and those that recent issues name. */
  suggestions(items: readonly Item[]): Suggestion[] {
    const present = new Set(this.paths);
    const foldersOf = (paths: readonly string[]): string[] =>
      paths.flatMap((path) =>
        present.has(path) && isSourceCode(path) && path.includes('/') ? [parentPath(path)] : [],
      );
    const [snapshot, code] = [new Snapshot(this.host.files), new CodeFiles(this.paths)];
    const citedBy = ({ documents }: Item): string[] =>
      documents
        .flatMap(({ path }) => (isMarkdown(path) ? codeReferencesIn(snapshot.source(path).text) : []))
        .flatMap(({ path }) => {
          const matches = present.has(path) ? [path] : code.matching(path);
          return matches.length === 1 ? matches : [];
        });
    const issues = items
      .filter(({ kind }) => kind === 'issue')
      .sort(newestFirst)
      .slice(0, RECENT_ISSUES);
    const changed = new Map(ranked(this.commits.map(foldersOf)).slice(0, SUGGESTED));
    const named = new Map(ranked(issues.map((issue) => foldersOf(citedBy(issue)))).slice(0, SUGGESTED));
    return [...new Set([...changed.keys(), ...named.keys()])].map((folder) => {
      const [commits, mentions] = [changed.get(folder), named.get(folder)];
      const reasons = [
        commits && t('recent commits: {0}', commits),
        mentions && t('recent issues that name it: {0}', mentions),
      ];
      return { folder, reason: reasons.filter((reason) => reason).join(' · ') };
    });
  }

  private async where(matches: (path: string) => boolean): Promise<string[]> {
    const found: string[] = [];
    for (const path of this.paths) {
      if (matches(path)) found.push(path);
      await this.host.pause();
    }
    return found;
  }
}

function wordsIn(text: string): string[] {
  const segments = new Intl.Segmenter(undefined, { granularity: 'word' }).segment(text);
  return Array.from(segments, ({ segment }) => segment).filter((word) =>
    /^(?:\w{3,}|\p{Lo}{2,})$/u.test(word),
  );
}

/** Each name with the number of groups that have it, the commonest first. */
function ranked(groups: readonly (readonly string[])[]): [string, number][] {
  const counts = new Map<string, number>();
  for (const group of groups)
    for (const name of new Set(group)) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]);
}
