import type { Buffer } from 'node:buffer';
import { t } from '@vscode/l10n';
import { oneLine, truncate } from '../../text/display';
import { setFrontmatter } from '../../text/frontmatter';
import { nodeAt } from '../../text/yaml/nodes';
import { isRealDate } from '../../text/yaml/write';
import { dateOf } from '../../workflows/common/unit';
import type { CodeHistory, Commit, Pause } from '../../workspace/code-history';
import { fileName } from '../../workspace/files';
import type { Problem } from '../../workspace/problem';
import { Source } from '../../workspace/source';
import { fixIn, problemOf, titleLine } from '../rule';
import { fileOf, type LocatedDocument } from './anchors';
import { isAnchor } from './citations';
import { isSourceCode } from './code-files';
import type { DocumentHistory } from './document-history';
import { CODE_RULES } from './names';

const REVIEWED_TYPES = /^(?:requirement|architecture|explore)\b/;
const REVIEW_FIELDS = ['last_reviewed', 'updated', 'date'];
const COMMITS_IN_MESSAGE = 5;
const DAY_SECONDS = 86_400;

interface Review {
  readonly document: LocatedDocument;
  readonly files: ReadonlySet<string>;
  readonly day: string;
  /** The commit that recorded the review, if there is one yet. */
  readonly commit: Commit | undefined;
}

/** The code that a standing document describes. A passing mention of `package.json` describes nothing. */
export function describedFiles({ type, citations }: LocatedDocument): string[] {
  if (!REVIEWED_TYPES.test(type)) return [];
  return citations.flatMap((citation) => {
    const file = fileOf(citation);
    return file !== undefined && (isAnchor(citation) || isSourceCode(file)) ? [file] : [];
  });
}

function dayIn(source: Source): string | undefined {
  const days = REVIEW_FIELDS.map((key) => dateOf(source.field(key) ?? '') ?? '');
  return days.filter(isRealDate).sort().at(-1);
}

/** A document that states no date counts as reviewed when it was last committed. */
function reviewOf(document: LocatedDocument, revisions: DocumentHistory['revisions']): Review | undefined {
  const files = new Set(describedFiles(document));
  if (files.size === 0) return undefined;
  const stated = dayIn(document.source);
  const states = (content: Buffer | undefined): boolean =>
    content !== undefined && dayIn(new Source('.md', content)) === stated;
  const commit = revisions.find(
    ({ before, after }) => stated === undefined || (states(after) && !states(before)),
  )?.commit;
  const day = stated ?? commit?.day;
  return day === undefined ? undefined : { document, files, day, commit };
}

export async function staleProblems(
  documents: readonly LocatedDocument[],
  histories: ReadonlyMap<string, DocumentHistory>,
  { history, pause, today }: { history: CodeHistory; pause: Pause; today: string },
): Promise<Problem[]> {
  const reviews: Review[] = [];
  for (const document of documents) {
    const review = reviewOf(document, histories.get(document.source.path)?.revisions ?? []);
    if (review) reviews.push(review);
    await pause();
  }
  const [oldest] = reviews.map(({ day }) => day).sort();
  if (oldest === undefined) return [];
  // A day earlier, for a committer in another time zone.
  const since = Math.max(0, Date.parse(oldest) / 1000 - DAY_SECONDS);
  const described = [...new Set(reviews.flatMap(({ files }) => [...files]))].sort();
  const commits = await history.changesTo(described, since);

  const places = new Map<string, number[]>(described.map((path) => [path, []]));
  for (const [place, { changes }] of commits.entries()) {
    for (const { path } of changes) places.get(path)?.push(place);
    await pause();
  }

  const problems: Problem[] = [];
  for (const review of reviews) {
    const touching = [...new Set([...review.files].flatMap((path) => places.get(path) ?? []))].sort(
      (a, b) => a - b,
    );
    const later = touching
      .flatMap((place) => commits[place] ?? [])
      .filter((commit) => isAfter(commit, review));
    if (later.length > 0) problems.push(staleProblem(review, later, today));
    await pause();
  }
  return problems;
}

/** On the day of the review, only what was committed after it counts. */
function isAfter({ id, day, time }: Commit, review: Review): boolean {
  if (id === review.commit?.id) return false;
  return day > review.day || (day === review.day && time > (review.commit?.time ?? Infinity));
}

function staleProblem({ document, files, day }: Review, later: readonly Commit[], today: string): Problem {
  const { source, type } = document;
  const commits = later.map(({ id, day: when, subject, changes }) => {
    const names = changes.filter(({ path }) => files.has(path)).map(({ path }) => fileName(path));
    return oneLine(`${id.slice(0, 7)} ${when} ${truncate(subject, 60)} (${truncate(names.join(', '), 48)})`);
  });
  const more = commits.length - COMMITS_IN_MESSAGE;
  const listed = [...commits.slice(0, COMMITS_IN_MESSAGE), ...(more > 0 ? [t('and {0} more', more)] : [])];

  const key = type === 'explore' && !source.field('last_reviewed') ? 'updated' : 'last_reviewed';
  const edits = setFrontmatter(source.text, source.frontmatter, { [key]: today });
  const flaw = {
    at: REVIEW_FIELDS.map((each) => nodeAt(source.data, each)).find(Boolean) ?? titleLine(source),
    message: [
      t(
        'The code that this describes has changed since {0}. Read it against these commits, then set {1}:',
        day,
        key,
      ),
      ...listed,
    ].join('\n'),
    fix: edits.length > 0 ? fixIn(source, 'decision', t('Mark as reviewed today'), edits) : undefined,
  };
  return { ...problemOf(source, CODE_RULES.stale, flaw), commits };
}
