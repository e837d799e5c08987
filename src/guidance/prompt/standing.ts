// Hands the agent one requirement or architecture document, to write or to bring up to date.
import { t } from '@vscode/l10n';
import { Code, fileOf } from '../../rules/code/anchors';
import type { CodeHost } from '../../rules/code/check-code';
import { citationsIn } from '../../rules/code/citations';
import { isInRoot } from '../../rules/code/code-files';
import { oneLine, truncate } from '../../text/display';
import { isRealDate } from '../../text/yaml/write';
import { hasContent } from '../../workflows/common/document';
import { dateOf } from '../../workflows/common/unit';
import { requirementAdvice } from '../../workflows/requirement/self-check';
import type { Settings } from '../../workflows/workflow';
import type { Commit } from '../../workspace/code-history';
import type { Item } from '../../workspace/item';
import type { Snapshot } from '../../workspace/snapshot';
import type { Source } from '../../workspace/source';
import { playbookFor } from '../playbooks/render';
import { attentionIn } from './context';
import { languageOfItem } from './language';
import { listed, listedWithin, paragraphs } from './text';
import { relatedTo } from '../related';

const COMMIT_WORDS = 600;
const DAY_SECONDS = 86_400;

export function isUpdatable({ kind }: Item): boolean {
  return kind === 'requirement' || kind === 'architecture';
}

export async function updatePrompt(
  snapshot: Snapshot,
  items: readonly Item[],
  item: Item,
  host: CodeHost,
  settings: Settings,
): Promise<string> {
  const source = snapshot.source(item.path);
  const isNew = !hasContent(source);
  const related = relatedTo(snapshot, items, item).flatMap(({ entries }) => entries);
  // A requirement names no code: its architecture does.
  const describing = related
    .filter(({ id }) => id.startsWith('architecture/'))
    .map(({ file }) => snapshot.source(file));
  const stage = item.kind === 'requirement' ? item.kind : isNew ? 'architecture-new' : 'architecture-update';
  const language = languageOfItem(snapshot, item, settings);
  return paragraphs([
    isNew
      ? t('Write {0}: {1}', oneLine(item.id), item.title)
      : t('Bring {0} up to date: {1}', oneLine(item.id), item.title),
    listed(t('Read first:'), [
      ...attentionIn(snapshot, item.root),
      item.path,
      ...related.slice(0, 12).map(({ file }) => file),
    ]),
    isNew ? '' : await commitsSinceReview(snapshot, source, describing, host),
    listed(
      t('Points to mend:'),
      (isNew ? [] : (requirementAdvice(source) ?? [])).map(({ message }) => message),
    ),
    listed(t('Write to:'), [item.path]),
    playbookFor({ snapshot, root: item.root, stage, settings, language, item }),
  ]);
}

async function commitsSinceReview(
  snapshot: Snapshot,
  source: Source,
  describing: readonly Source[],
  host: CodeHost,
): Promise<string> {
  const { history } = host;
  const unknown = t('Its history could not be read from git, so read it against the code as it is now.');
  if (await history.open()) return unknown;
  const code = new Code(snapshot, await host.files());
  const described = [source, ...describing].flatMap((each) =>
    code
      .locate({ source: each, type: 'architecture', isStanding: true, citations: citationsIn(each.text) })
      .citations.flatMap((citation) => fileOf(citation) ?? []),
  );
  try {
    const stated = dateOf(source.field('last_reviewed') ?? '');
    const day =
      stated !== undefined && isRealDate(stated) ? stated : (await history.changesTo([source.path]))[0]?.day;
    if (day === undefined) return t('It has never been reviewed, so read it against the code as it is now.');
    // A day earlier, for a committer in another time zone.
    const since = Math.max(0, Date.parse(day) / 1000 - DAY_SECONDS);
    const commits = (
      await history.changesTo(described.length > 0 ? [...new Set(described)] : ['.'], since)
    ).filter((commit) => commit.day >= day && commit.changes.some(({ path }) => !isInRoot(path)));
    if (commits.length === 0) return t('No commit since {0} touches the code that it names.', day);
    const heading =
      described.length > 0
        ? t('Commits since {0} to the code that it describes:', day)
        : t('It names no code. All commits since {0}:', day);
    return listedWithin(heading, commits.map(commitLine), COMMIT_WORDS);
  } catch {
    return unknown;
  }
}

function commitLine({ id, day, subject, changes }: Commit): string {
  const paths = changes.map(({ path }) => path).filter((path) => !isInRoot(path));
  return `${id.slice(0, 7)} ${day} ${truncate(subject, 100)} (${truncate(paths.join(', '), 120)})`;
}
