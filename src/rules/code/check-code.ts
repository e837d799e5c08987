import { t } from '@vscode/l10n';
import { oneLine } from '../../text/display';
import { messageOf } from '../../text/error-message';
import type { CodeHistory, HistoryObstacle, Pause } from '../../workspace/code-history';
import type { Problem } from '../../workspace/problem';
import type { Snapshot } from '../../workspace/snapshot';
import { problemOf, type RuleName } from '../rule';
import { anchorProblems, Code, isMissing, type Located, type LocatedDocument, type Origin } from './anchors';
import type { Citation, Citing } from './citations';
import { CodeFiles, walkFiles } from './code-files';
import { commitsOf, historiesOf } from './document-history';
import { CODE_RULES } from './names';
import { needsOrigin, originsOf, type Dated } from './origins';
import { describedFiles, staleProblems } from './stale';

/** With this many files missing and next to none found, the code is elsewhere. */
const MANY_FILES = 10;
/** A gate answers at once, so it looks no further than this for a file. */
const MOST_FILES_AT_GATE = 3000;

export interface CodeHost {
  readonly history: CodeHistory;
  readonly files: () => Promise<CodeFiles>;
  readonly pause: Pause;
  /** As YYYY-MM-DD. */
  readonly today: string;
}

/** The rules against the code, for all live documents together. */
export async function checkCode(
  snapshot: Snapshot,
  citing: readonly Citing[],
  host: CodeHost,
): Promise<Problem[]> {
  if (citing.length === 0) return [];
  const { history, pause } = host;
  const [files, obstacle] = await Promise.all([host.files(), history.open()]);
  const code = new Code(snapshot, files);
  let documents: LocatedDocument[] = [];
  for (const document of citing) {
    documents.push(code.locate(document));
    await pause();
  }

  let problems: Problem[] = [];
  let origins: ReadonlyMap<Citation, Origin> | undefined;
  let gitRemark = obstacle && obstacleMessage(obstacle);
  if (!obstacle) {
    try {
      ({ origins, stale: problems } = await askGit(documents, code, host));
    } catch (error) {
      const cause = oneLine(messageOf(error));
      gitRemark = t('Moved anchors and stale documents are not checked, because git failed: {0}', cause);
    }
  }

  const isLost = (citation: Located): boolean => isMissing(citation) && !origins?.get(citation)?.renamedTo;
  if (lacksCode(documents, files, isLost)) {
    const message = t(
      'The code that the documents point at is not in this project, so their anchors are not checked.',
    );
    problems.push(...remark(documents, CODE_RULES.codeAbsent, message, isLost));
    documents = documents.map(withoutMissing);
  } else if (gitRemark !== undefined) {
    const wouldAsk = (citation: Located, document: LocatedDocument): boolean =>
      citation.candidates.length === 1 && (citation.lines.length > 0 || describedFiles(document).length > 0);
    problems.push(...remark(documents, CODE_RULES.gitUnavailable, gitRemark, wouldAsk));
  }
  for (const document of documents) {
    for (const problem of anchorProblems(document, code, origins)) {
      if (problem) problems.push(problem);
      await pause();
    }
  }
  return problems;
}

/** What the files alone show, for a caller that cannot wait for git. */
export function checkCodeNow(snapshot: Snapshot, citing: readonly Citing[]): Problem[] {
  const files = new CodeFiles();
  const unlisted = new Code(snapshot, new CodeFiles());
  let count = 0;
  if (citing.some((document) => unlisted.locate(document).citations.some(isMissing))) {
    for (const path of walkFiles(snapshot)) {
      if (++count > MOST_FILES_AT_GATE) break;
      files.add(path);
    }
  }
  const isPartial = count > MOST_FILES_AT_GATE;
  const code = new Code(snapshot, files);
  const documents = citing.map((document) => (isPartial ? unlisted : code).locate(document));
  const checked =
    isPartial || lacksCode(documents, files, isMissing) ? documents.map(withoutMissing) : documents;
  return checked.flatMap((document) =>
    [...anchorProblems(document, code)].filter((problem) => problem !== undefined),
  );
}

async function askGit(
  documents: readonly LocatedDocument[],
  code: Code,
  host: CodeHost,
): Promise<{ origins: Map<Citation, Origin>; stale: Problem[] }> {
  const { history, pause } = host;
  const asking = (document: LocatedDocument): Located[] =>
    document.citations.filter((each) => needsOrigin(document, each));
  const concerned = documents.filter(
    (document) => asking(document).length + describedFiles(document).length > 0,
  );
  if (concerned.length === 0) return { origins: new Map(), stale: [] };

  const histories = await historiesOf(
    concerned.map(({ source }) => source.path),
    history,
    pause,
  );
  const dated: Dated[] = [];
  for (const document of concerned) {
    const [own, citations] = [histories.get(document.source.path), asking(document)];
    const commits = own && (await commitsOf(document.source, citations, own, pause));
    for (const citation of citations) {
      const commit = commits?.get(citation);
      if (commit) dated.push({ document, citation, commit });
    }
  }
  const [origins, stale] = await Promise.all([
    originsOf(dated, code, history, pause),
    staleProblems(concerned, histories, host),
  ]);
  return { origins, stale };
}

function lacksCode(
  documents: readonly LocatedDocument[],
  files: CodeFiles,
  isLost: (citation: Located) => boolean,
): boolean {
  const [lost, found] = [new Set<string>(), new Set<string>()];
  for (const { citations } of documents) {
    for (const citation of citations) {
      const first = citation.candidates[0];
      if (first !== undefined) found.add(first);
      else if (isLost(citation)) lost.add(citation.path);
    }
  }
  return (
    lost.size > 0 &&
    (!files.hasSourceCode || (lost.size >= MANY_FILES && found.size * MANY_FILES <= lost.size))
  );
}

function withoutMissing(document: LocatedDocument): LocatedDocument {
  return { ...document, citations: document.citations.filter(({ candidates }) => candidates.length > 0) };
}

/** Said once, at the first citation that it concerns. */
function remark(
  documents: readonly LocatedDocument[],
  rule: RuleName,
  message: string,
  concerns: (citation: Located, document: LocatedDocument) => boolean,
): Problem[] {
  for (const document of documents) {
    const at = document.citations.find((citation) => concerns(citation, document));
    if (at) return [problemOf(document.source, rule, { at, message })];
  }
  return [];
}

function obstacleMessage(obstacle: HistoryObstacle): string {
  return {
    'no-git': t(
      'Moved anchors and stale documents are not checked, because this is no git repository, or git is not installed.',
    ),
    shallow: t(
      'Moved anchors and stale documents are not checked in a shallow or partial clone. Fetch the whole history.',
    ),
    untrusted: t(
      'Moved anchors and stale documents are not checked in Restricted Mode. Trust the workspace to let git run.',
    ),
  }[obstacle];
}
